import type { TemplateAddendum, TemplateText } from "../../../options/template-function-types.js";
import { group, list, nameIn, paragraph } from "../helpers/build-sentences.js";
import { declarationsOf, type Given, isExactly, isOn, option, stringOf } from "../helpers/read-arguments.js";
import { hasKey, joinColumnsOf, mayBeNull } from "./join-columns.js";
import { applied, type Applied, has, indexing, type Property, RELATIONS } from "./merge-decorators.js";
import { onDelete, optionsOf, referenceTo } from "./read-options.js";

const KINDS: Readonly<Record<string, string>> = {
  OneToOne: "One-to-one",
  ManyToOne: "Many-to-one",
  OneToMany: "One-to-many",
  ManyToMany: "Many-to-many",
};

/** The first decorator to run makes the relation. */
export function relation(property: Property, all: readonly Property[]): TemplateAddendum[] {
  const [made] = applied(property, ...RELATIONS);
  return [made && describe(made, property, all), group("Relations")];
}

function describe(made: Applied, property: Property, all: readonly Property[]): TemplateAddendum {
  if (made.name === "TreeChildren") return "The children in the tree.";
  if (made.name === "TreeParent") return paragraph("The parent in the tree.", onDelete(made.args[0]));
  const options = made.args.length > 1 ? optionsOf(made) : undefined;
  // The options of a foreign key count only on the side that has it.
  const isOwner = hasKey(property);
  // In a shared table, a `@ChildEntity` that is not in sight may declare the join column.
  const nullable = isOwner && !has(property.table, "TableInheritance") ? mayBeNull(property, all) : undefined;
  const isEnforced = isOwner && !isExactly(option(options, "createForeignKeyConstraints"), false);
  return paragraph(
    sidesOf(made, property),
    isOwner && joinedOn(joinColumnsOf(property)),
    made.name === "ManyToMany" && joinedThrough(made, property),
    nullable !== undefined && (nullable ? "May be null." : "Never null."),
    isOwner && indexing(property) && (indexing(property) === "unique" ? "Unique." : "Indexed."),
    isOn(option(options, "eager")) && "Loaded eagerly.",
    isEnforced && onDelete(options),
  );
}

/** A subclass that declares a relation again changes its target, and nothing else. */
function sidesOf(made: Applied, property: Property): TemplateText {
  const latest =
    applied(property, ...RELATIONS)
      .filter(({ owner }) => owner !== made.owner)
      .at(-1) ?? made;
  const [target, original] = [latest.args[0], made.args[0]];
  const other = referenceTo(target);
  const inverse =
    entityIn(target) === entityIn(original) &&
    mayBeRelation(made.args[1], original) &&
    referenceTo(made.args[1]);
  return [
    KINDS[made.name],
    " relation",
    other && [" to ", other],
    inverse && [", whose other side is ", inverse],
    ".",
  ];
}

/** TypeORM passes over `(shelf) => shelf.id`, which names a column. A class in a `.d.ts` file shows no decorators. */
function mayBeRelation(inverse: Given, target: Given): boolean {
  const classes = declarationsOf(target);
  const name = stringOf(inverse);
  const members = name
    ? classes.flatMap((each) => each.members.filter((member) => member.name === name))
    : declarationsOf(inverse);
  const isInSight = [...classes, ...members].some(({ decorators }) => decorators.length > 0);
  return !isInSight || members.some((each) => has(each, ...RELATIONS));
}

function entityIn(target: Given): string | undefined {
  return target?.kind === "declaration" ? target.name : stringOf(target);
}

function joinedOn(joinColumns: readonly Given[]): TemplateText {
  const names = joinColumns.map((each) => nameIn(option(each, "name")));
  if (names.includes(undefined)) return "This side has the join column.";
  return names.length > 0 && ["Joined on ", list(names), "."];
}

function joinedThrough(made: Applied, property: Property): TemplateText {
  const joinTable = applied(property, "JoinTable").find(({ owner }) => owner === made.owner);
  const table = nameIn(option(joinTable?.args[0], "name"));
  return table && ["Joined through the table ", table, "."];
}

export function relationId(property: Property): TemplateAddendum {
  const name = referenceTo(applied(property, "RelationId")[0]?.args[0]);
  return paragraph(name && ["Loaded from the key of the relation ", name, "."]);
}
