// Which column holds a relation's key.
import { memoize } from "../../../utils/memoize.js";
import {
  declarationsOf,
  type Given,
  isExactly,
  itemsOf,
  option,
  stringOf,
} from "../helpers/read-arguments.js";
import {
  applied,
  columnOf,
  COLUMNS,
  embeddedIn,
  isNullable,
  isPrimary,
  propertiesOf,
  type Property,
  RELATIONS,
} from "./merge-decorators.js";
import { optionsOf } from "./read-options.js";

/** The options of each join column that is asked for. Those on a subclass's declaration of the relation are ignored. */
export function joinColumnsOf(property: Property): Given[] {
  const [made] = applied(property, ...RELATIONS);
  const all = applied(property, "JoinColumn")
    .filter(({ owner }) => owner === made?.owner)
    .flatMap(({ args: [options] }) => (options ? itemsOf(options) : [undefined]));
  // For each column that is referred to, the first name counts.
  const referenced = (each: Given): string | undefined => stringOf(option(each, "referencedColumnName"));
  return [...new Set(all.map(referenced))].map((name) => {
    const alike = all.filter((each) => referenced(each) === name);
    return alike.find((each) => option(each, "name")) ?? alike[0];
  });
}

/** Whether the relation's key is in this entity's table. */
export function hasKey(property: Property): boolean {
  const kind = applied(property, ...RELATIONS)[0]?.name;
  return (
    kind === "ManyToOne" ||
    kind === "TreeParent" ||
    (kind === "OneToOne" && joinColumnsOf(property).length > 0)
  );
}

/**
 * Whether a relation's key may be null, if that is known. Its `nullable` goes only to a column that TypeORM makes for
 * it: `@Column({ nullable: true }) ownerId` is used as it is.
 */
export function mayBeNull(relation: Property, all: readonly Property[]): boolean | undefined {
  const answers = keysOf(relation).flatMap((key) => {
    const name = stringOf(option(key, "name"));
    const declared = name && all.find((each) => nameOf(each) === name);
    if (declared) return [isNullable(declared)];
    // Of two relations with `@JoinColumn({ name: "tenant" })`, one makes the column for both.
    const sharers = relationsWithKey(all).filter(
      (each) => name && keysOf(each).some((other) => stringOf(option(other, "name")) === name),
    );
    return [
      ...[relation, ...sharers].map(asksForNull),
      ...all.filter((each) => mayHold(each, relation, key)).map(isNullable),
    ];
  });
  return new Set(answers).size === 1 ? answers[0] : undefined;
}

/** What a relation's own `nullable` says. If that is left out, it is true. */
function asksForNull(relation: Property): boolean | undefined {
  const [made] = applied(relation, ...RELATIONS);
  const nullable = made && option(optionsOf(made), "nullable");
  // A property that is a column too, as with `@PrimaryColumn()`, may be its own key.
  if (!nullable) return columnOf(relation) ? undefined : true;
  return nullable.kind === "constant" ? !isExactly(nullable, false) : undefined;
}

export function mayBeJoinColumn(property: Property, all: readonly Property[]): boolean {
  return relationsWithKey(all).some((relation) =>
    keysOf(relation).some((key) => mayHold(property, relation, key)),
  );
}

const relationsWithKey = memoize((all: readonly Property[]) => all.filter(hasKey));

/** A relation with no `@JoinColumn` has one with no options. */
const keysOf = memoize((relation: Property): Given[] => {
  const given = joinColumnsOf(relation);
  return given.length ? given : [undefined];
});

/**
 * A naming strategy may turn `ownerId` into `owner_id`. With no name given, the key of `owner` is `ownerId` or
 * `ownerCode`, after the other entity's primary key, which may not be in sight.
 */
function mayHold(property: Property, relation: Property, key: Given): boolean {
  if (!columnOf(property)) return false;
  const [name, given] = [nameOf(property), option(key, "name")];
  if (name === undefined || given?.kind === "unknown") return true;
  const [wanted, referenced] = [stringOf(given), stringOf(option(key, "referencedColumnName"))];
  if (wanted) return snakeCase(name) === snakeCase(wanted);
  if (!snakeCase(name).startsWith(`${snakeCase(relation.name)}_`)) return false;
  const targets = referenced ? [referenced] : primaryKeysBehind(relation);
  return !targets.length || targets.some((each) => snakeCase(name) === snakeCase(`${relation.name}_${each}`));
}

/** The names of the primary columns of a relation's target. None if an embedded class may have more. */
function primaryKeysBehind(relation: Property): string[] {
  const properties = propertiesOf(declarationsOf(applied(relation, ...RELATIONS).at(-1)?.args[0]));
  if (properties.some((each) => applied(each, "Column").some(embeddedIn))) return [];
  return properties.filter((each) => applied(each, ...COLUMNS).some(isPrimary)).map(({ name }) => name);
}

/** The name of a property's column, before any naming strategy. */
const nameOf = memoize((property: Property): string | undefined => {
  const made = columnOf(property);
  const given = made && option(optionsOf(made), "name");
  return made && (given ? stringOf(given) : property.name);
});

function snakeCase(name: string): string {
  return name.replace(/([a-z\d])([A-Z])/g, "$1_$2").toLowerCase();
}
