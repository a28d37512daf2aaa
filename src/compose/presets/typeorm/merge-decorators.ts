// What TypeORM keeps of a property that has several decorators, or is declared in several classes.
import type { TemplateCall, TemplateDeclaration } from "../../../options/template-function-types.js";
import { memoize } from "../../../utils/memoize.js";
import {
  appliedTo,
  callsTo,
  type Given,
  isExactly,
  isOff,
  isOn,
  option,
  stringOf,
} from "../helpers/read-arguments.js";
import { conditionOf, isCreated, isUnique, optionsOf } from "./read-options.js";

/** The decorators that make a column. A property has one column, however many of them it has. */
export const COLUMNS = [
  "Column",
  "PrimaryColumn",
  "PrimaryGeneratedColumn",
  "CreateDateColumn",
  "UpdateDateColumn",
  "DeleteDateColumn",
  "VersionColumn",
  "ViewColumn",
  "VirtualColumn",
  "ObjectIdColumn",
  "TreeLevelColumn",
];

/** Likewise for a relation. */
export const RELATIONS = ["OneToOne", "ManyToOne", "OneToMany", "ManyToMany", "TreeParent", "TreeChildren"];

/** A decorator on a property, with the class in which it is written. */
export interface Applied extends TemplateCall {
  readonly owner: TemplateDeclaration;
}

export interface Property {
  readonly name: string;
  /** In the order in which they run: the farthest base's first, and in each class from the bottom up. */
  readonly decorators: readonly Applied[];
  /** The class whose table holds it. For a `@ChildEntity`, that is the base entity. */
  readonly table: TemplateDeclaration | undefined;
  readonly isSingleTable: boolean;
  /** Whether it is in a MongoDB collection, which has no types, defaults or constraints. */
  readonly isInDocument: boolean;
}

/** Those of a class and its bases. */
export const propertiesOf = memoize((classes: readonly TemplateDeclaration[]): readonly Property[] => {
  const table = has(classes[0], "ChildEntity") ? classes.find((each) => has(each, "Entity")) : classes[0];
  const byName = new Map<string, Applied[]>();
  for (const owner of classes.toReversed())
    for (const member of owner.members) {
      const own = appliedTo(member).map((call) => ({ ...call, owner }));
      byName.set(member.name, [...(byName.get(member.name) ?? []), ...own]);
    }
  const shared = { table, isSingleTable: isSingleTable(classes), isInDocument: isDocument(classes) };
  return [...byName].map(([name, decorators]) => ({ name, decorators, ...shared }));
});

/** `@ObjectIdColumn` works only with MongoDB. */
export function isDocument(classes: readonly TemplateDeclaration[]): boolean {
  return classes.some(({ members }) => members.some((each) => has(each, "ObjectIdColumn")));
}

/** Whether children share their base's table. A fork of TypeORM gives each its own, with `pattern: "CTI"`. */
export function isSingleTable(classes: readonly TemplateDeclaration[]): boolean {
  return classes
    .flatMap(({ decorators }) => callsTo(decorators, "typeorm", "TableInheritance"))
    .map(({ args: [options] }) => option(options, "pattern"))
    .every((pattern) => !pattern || stringOf(pattern) === "STI");
}

export function has(declaration: TemplateDeclaration | undefined, ...names: string[]): boolean {
  return callsTo(declaration?.decorators ?? [], "typeorm", ...names).length > 0;
}

export function applied({ decorators }: Property, ...names: string[]): Applied[] {
  return decorators.filter((each) => callsTo([each], "typeorm", ...names).length > 0);
}

/** The first to run makes the column, so a subclass that declares it again cannot change its type. */
export function columnOf(property: Property): Applied | undefined {
  return columnsOf(property)[0];
}

const columnsOf = memoize((property: Property) =>
  applied(property, ...COLUMNS).filter((each) => !embeddedIn(each)),
);

export function isPrimary(made: TemplateCall): boolean {
  return made.name.startsWith("Primary") || isOn(option(optionsOf(made), "primary"));
}

/** Indexes add up, also from a `@Column({ unique: true })` whose other options are ignored. */
export function indexing(property: Property): "unique" | "indexed" | false {
  const indexes = applied(property, "Index", "Unique").filter(
    (each) => isCreated(each) && !conditionOf(each),
  );
  const isKey = applied(property, "Column").some((each) =>
    isExactly(option(optionsOf(each), "unique"), true),
  );
  return isKey || indexes.some(isUnique) ? "unique" : indexes.length > 0 && "indexed";
}

/** The class in `@Column(() => Address)`. */
export function embeddedIn({ name, args: [first] }: TemplateCall): Given {
  if (name !== "Column") return undefined;
  if (first?.kind === "unknown") return first.returns;
  return first?.kind === "declaration" ? first : undefined;
}

/** The one option that an entity can change by declaring a base's column again, though not to `0`, `""` or `false`. */
export function defaultOf(property: Property): Given {
  const columns = columnsOf(property);
  const [first, ...again] = columns.filter((each, index) => each.owner !== columns[index - 1]?.owner);
  const written = (each: Applied): Given => option(optionsOf(each), "default");
  const changes = again.filter((each) => has(each.owner, "Entity") && !isOff(written(each)));
  const own = changes.find(({ owner }) => owner === property.table);
  if (own) return written(own);
  // The default of an entity in between is passed on only if that entity is built first.
  return changes.length ? { kind: "unknown", source: "default" } : first && written(first);
}

/** Whether a property's column may be null, if that is known. */
export function isNullable(property: Property): boolean | undefined {
  const made = columnOf(property);
  if (!made) return undefined;
  if (made.name === "DeleteDateColumn") return true;
  // The rows of the other kinds of entity in a shared table have no value for a child's column.
  if (has(made.owner, "ChildEntity")) return property.isSingleTable || undefined;
  const [nullable, initial] = [option(optionsOf(made), "nullable"), defaultOf(property)];
  if (nullable) return nullable.kind === "constant" ? isOn(nullable) : undefined;
  return initial?.kind === "unknown" && !initial.returns ? undefined : isExactly(initial, null);
}
