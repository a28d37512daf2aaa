// Families of three classes, each of which may declare the same few properties again. The text follows typeorm.ts.
import fc from "fast-check";

const SEED = 7;
const FAMILIES = 40;

const PRELUDE = `
@Entity() export class ById { @PrimaryColumn("int") id!: number; }
@Entity() export class ByCode { @PrimaryColumn("text") code!: string; }
const Optional = (type: any) => Column(type, { nullable: true });
const Required = (eager: boolean) => ManyToOne(() => ById, { nullable: false, eager });
`;

const { constantFrom: oneOf } = fc;
const some = (each, minLength, maxLength) => fc.array(each, { minLength, maxLength });
const options = (model) => fc.record(model, { requiredKeys: [] }).map((each) => JSON.stringify(each));
const call = (name, ...args) => fc.tuple(...args).map((each) => `@${name}(${each.join(", ")})`);

/** One or two of the decorators that make the property, among some others, in any order. */
const stack = (main, other) =>
  fc
    .tuple(some(main, 1, 2), some(other, 0, 2))
    .map((lists) => lists.flat())
    .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));

const column = (name) =>
  stack(
    fc.oneof(
      {
        weight: 6,
        arbitrary: call(
          "Column",
          oneOf('"varchar"', '"char"'),
          options({
            name: oneOf(`${name}_1`, `${name}_2`),
            length: oneOf(10, 20),
            nullable: fc.boolean(),
            unique: fc.boolean(),
            select: fc.boolean(),
            default: oneOf(null, "", "x", "y"),
          }),
        ),
      },
      oneOf('@Optional("int")', '@Optional("text")', '@Column("int")', '@VersionColumn({ type: "bigint" })'),
    ),
    oneOf(
      "@Index()",
      "@Index({ unique: true })",
      '@Index({ unique: true, where: "id > 0" })',
      "@Generated()",
      '@Generated("uuid")',
    ),
  ).filter(isValid);

/** A UUID has no length. */
const isValid = (decorators) => !(decorators.join().includes("uuid") && decorators.join().includes("length"));

const key = stack(
  oneOf('@Optional("text")', '@Column("int")', '@Column("text", { name: "key" })'),
  oneOf("@Index()"),
);
const target = oneOf("() => ById", "() => ByCode");
const relationOptions = options({
  nullable: fc.boolean(),
  eager: fc.boolean(),
  onDelete: oneOf("CASCADE", "RESTRICT"),
});
const toOne = stack(
  fc.oneof(
    call("ManyToOne", target, relationOptions),
    call("OneToOne", target, relationOptions),
    call("Required", fc.boolean()),
  ),
  call("JoinColumn", options({ name: oneOf("ownerId", "key", "other") })),
);
const toMany = stack(
  call("ManyToMany", target),
  call("JoinTable", options({ name: oneOf("links", "pairs") })),
);

const members = fc.record(
  {
    a: column("a"),
    b: column("b"),
    ownerId: key,
    ownerCode: key.map(unnamed),
    owner: toOne,
    twin: toOne,
    tags: toMany,
  },
  { requiredKeys: [] },
);

/** Two columns of one table cannot have the same name. */
function unnamed(decorators) {
  return decorators.map((each) => each.replace(', { name: "key" }', ""));
}

const indexes = some(
  oneOf('@Index(["id", "rank"])', '@Unique(["rank", "id"])', '@Index(["rank"], { unique: true })'),
  0,
  1,
);

const family = fc.tuple(
  oneOf(
    ["base", "base", "entity"],
    ["base", "entity", "entity"],
    ["base", "root", "child"],
    ["root", "child", "child"],
  ),
  some(fc.record({ members, indexes }), 3, 3),
);

function classOf(role, name, base, { members, indexes }) {
  const entity = `@Entity("${name.toLowerCase()}")`;
  const decorators = {
    base: "",
    entity,
    root: `${entity} @TableInheritance({ column: { type: "text", name: "kind" } })`,
    child: "@ChildEntity()",
  };
  return [
    `${decorators[role]} ${indexes.join(" ")} export class ${name}${base ? ` extends ${base}` : ""} {`,
    base ? "" : '@PrimaryColumn("int") id!: number; @Column("int") rank!: number;',
    ...Object.entries(members).map(([member, all]) => `${all.join(" ")} ${member}: any;`),
    "}",
  ].join("\n");
}

export function generatedEntities() {
  const classes = fc.sample(family, { seed: SEED, numRuns: FAMILIES }).flatMap(([roles, levels], index) => {
    const nameAt = (level) => `Gen${index}_${level}`;
    return roles.map((role, level) =>
      classOf(role, nameAt(level), level > 0 && nameAt(level - 1), levels[level]),
    );
  });
  return [PRELUDE, ...classes].join("\n");
}
