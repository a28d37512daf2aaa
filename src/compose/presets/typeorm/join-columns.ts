// Which column holds a relation's key.
import { type Given, isExactly, itemsOf, option, stringOf } from "../helpers/read-arguments.js";
import { applied, columnOf, isNullable, type Property, RELATIONS } from "./merge-decorators.js";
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
    const sharers = all.filter(
      (each) =>
        name && hasKey(each) && keysOf(each).some((other) => stringOf(option(other, "name")) === name),
    );
    return [
      ...[relation, ...sharers].map(asksForNull),
      ...all.filter((each) => mayHold(each, relation, key)).map(isNullable),
    ];
  });
  return new Set(answers).size === 1 ? answers[0] : undefined;
}

/** What a relation's own `nullable` says, if it is written. */
function asksForNull(relation: Property): boolean | undefined {
  const [made] = applied(relation, ...RELATIONS);
  const nullable = made && option(optionsOf(made), "nullable");
  return nullable?.kind === "constant" ? !isExactly(nullable, false) : undefined;
}

export function mayBeJoinColumn(property: Property, all: readonly Property[]): boolean {
  return all.some(
    (relation) => hasKey(relation) && keysOf(relation).some((key) => mayHold(property, relation, key)),
  );
}

/** A relation with no `@JoinColumn` has one with no options. */
function keysOf(relation: Property): Given[] {
  const given = joinColumnsOf(relation);
  return given.length ? given : [undefined];
}

/**
 * A naming strategy may turn `ownerId` into `owner_id`. With no name given, the key of `owner` is `ownerId` or
 * `ownerCode`, after the other entity's primary key, which is not in sight.
 */
function mayHold(property: Property, relation: Property, key: Given): boolean {
  if (!columnOf(property)) return false;
  const [name, given] = [nameOf(property), option(key, "name")];
  if (name === undefined || given?.kind === "unknown") return true;
  const [wanted, referenced] = [stringOf(given), stringOf(option(key, "referencedColumnName"))];
  if (wanted) return snakeCase(name) === snakeCase(wanted);
  if (referenced) return snakeCase(name) === snakeCase(`${relation.name}_${referenced}`);
  return snakeCase(name).startsWith(`${snakeCase(relation.name)}_`);
}

/** The name of a property's column, before any naming strategy. */
function nameOf(property: Property): string | undefined {
  const made = columnOf(property);
  const given = made && option(optionsOf(made), "name");
  return made && (given ? stringOf(given) : property.name);
}

function snakeCase(name: string): string {
  return name.replace(/([a-z\d])([A-Z])/g, "$1_$2").toLowerCase();
}
