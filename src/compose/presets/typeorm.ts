import type {
  TemplateAddendum,
  TemplateCall,
  TemplateFunction,
  TemplateText,
  TemplateUse,
} from "../../options/template-function-types.js";
import { choices, code, group, list, literal, nameIn, paragraph } from "./helpers/build-sentences.js";
import { forAll, from, inClass, type Templates } from "./helpers/build-templates.js";
import {
  callsTo,
  type Given,
  isConstant,
  isExactly,
  isOff,
  isOn,
  itemsOf,
  numberOf,
  option,
  stringOf,
} from "./helpers/read-arguments.js";

/** Each decorator that makes a column, with what it says beyond its options. */
const COLUMNS: Readonly<Record<string, string>> = {
  Column: "",
  PrimaryColumn: "",
  PrimaryGeneratedColumn: "",
  CreateDateColumn: "Set when the row is inserted.",
  UpdateDateColumn: "Set each time the row is updated.",
  DeleteDateColumn: "Set when the row is soft-deleted.",
  VersionColumn: "Goes up by one each time the row is updated.",
};

const RELATIONS: Readonly<Record<string, string>> = {
  OneToOne: "One-to-one",
  ManyToOne: "Many-to-one",
  OneToMany: "One-to-many",
  ManyToMany: "Many-to-many",
};

const STRATEGIES: Readonly<Record<string, string>> = {
  increment: "Auto-incremented.",
  uuid: "Generated as a UUID.",
};

const ON_DELETE: Readonly<Record<string, string>> = {
  CASCADE: "Deleting the related row deletes this one.",
  "SET NULL": "Deleting the related row sets it to null.",
  RESTRICT: "The related row cannot be deleted while this one refers to it.",
};

export const typeorm: Templates = from("typeorm", {
  Entity: inClass((use) => [description(option(optionsOf(use), "comment")), storedIn("table", use)]),
  ViewEntity: inClass((use) => storedIn("view", use)),
  ChildEntity: inClass(() => "Stored in the same table as its base entity."),
  ...forAll(["Index", "Unique"], classIndex),
  ...forAll(Object.keys(COLUMNS), mapped(column)),
  ...forAll(Object.keys(RELATIONS), mapped(relation)),
  ViewColumn: mapped(viewColumn),
  VirtualColumn: mapped(() => ["Computed by a query, and not stored.", group("Columns")]),
  ObjectIdColumn: mapped(() => ["The document's object ID.", group("Columns")]),
  TreeLevelColumn: mapped(() => ["The row's level in the tree.", group("Columns")]),
  TreeParent: mapped(({ args }) => [
    paragraph("The parent in the tree.", onDelete(args[0])),
    group("Relations"),
  ]),
  TreeChildren: mapped(() => ["The children in the tree.", group("Relations")]),
  RelationId: mapped(({ args }) => paragraph(relationId(args[0]))),
});

/** A class that only borrows an entity's properties, as `PickType(User, …)` does, has no columns. */
function mapped(template: TemplateFunction): TemplateFunction {
  return inClass(
    (use) => (!use.isInherited || isEntity(use, "Entity", "ChildEntity", "ViewEntity")) && template(use),
  );
}

function isEntity({ classes: [owner] }: TemplateUse, ...names: string[]): boolean {
  return callsTo(owner?.decorators ?? [], "typeorm", ...names).length > 0;
}

/** Most decorators take their options last, after any name, type or target. */
function optionsOf({ args }: TemplateCall): Given {
  const last = args.at(-1);
  return last?.kind === "object" || (last?.kind === "unknown" && !last.returns) ? last : undefined;
}

/** The first argument if it is a string, and otherwise the option that stands for it. */
function firstOr(call: TemplateCall, name: string): Given {
  const [first] = call.args;
  return first && first.kind !== "object" ? first : option(optionsOf(call), name);
}

function description(comment: Given): TemplateAddendum {
  const text = stringOf(comment);
  return text ? { text, first: true } : undefined;
}

/** With no name given, the naming strategy picks one at run time. */
function storedIn(noun: string, call: TemplateCall): TemplateAddendum {
  const [given, schema] = [firstOr(call, "name"), nameIn(option(optionsOf(call), "schema"))];
  const name = nameIn(given);
  const place = name ? [`the ${noun} `, name] : `a ${noun}${given ? "" : " named after the class"}`;
  return paragraph([
    noun === "view" ? "Read from " : "Stored in ",
    place,
    schema && [", in the schema ", schema],
    ".",
  ]);
}

/** On a property, an index is part of what its column says. */
function classIndex(use: TemplateUse): TemplateAddendum {
  const names = itemsOf(use.args.find((each) => each?.kind === "array")).map(nameIn);
  if (use.declaration.kind !== "class" || !names.length || names.includes(undefined)) return undefined;
  if (!isUnique(use)) return paragraph(["Indexed on ", list(names), "."]);
  return paragraph([names.length > 1 ? "The combination of " : "", list(names), " is unique."]);
}

/** An index with a `where` holds for some rows only. */
function isUnique(index: TemplateCall): boolean {
  const options = optionsOf(index);
  return index.name === "Unique" || (isOn(option(options, "unique")) && !option(options, "where"));
}

function column(use: TemplateUse): TemplateAddendum[] {
  const [first] = use.args;
  const embedded = first?.kind === "unknown" ? first.returns : first?.kind === "declaration" && first;
  if (use.name === "Column" && embedded)
    return [paragraph(["Embeds the columns of ", embedded, "."]), group("Columns")];
  const options = optionsOf(use);
  const [foreignKey] = callsTo(use.declaration.decorators, "typeorm", "ForeignKey");
  return [
    description(option(options, "comment")),
    paragraph(
      definitionOf(use),
      generation(use),
      COLUMNS[use.name],
      foreignKey && keyTo(foreignKey),
      foreignKey && onDelete(optionsOf(foreignKey)),
      valuesOf(use),
      defaultOf(option(options, "default")),
      isExactly(option(options, "select"), false) && "Left out of queries unless it is selected.",
    ),
    group("Columns"),
  ];
}

function viewColumn({ args: [options] }: TemplateUse): TemplateAddendum[] {
  const name = nameIn(option(options, "name"));
  return [paragraph(name ? ["The view's column ", name, "."] : "A column of the view."), group("Columns")];
}

function valuesOf(use: TemplateUse): TemplateText {
  const values = option(optionsOf(use), "enum");
  if (!values || values.kind === "unknown") return undefined;
  const isSingle = isOff(option(optionsOf(use), "array")) && stringOf(firstOr(use, "type")) !== "set";
  return [isSingle ? "Holds " : "Each value is ", choices(values), "."];
}

function keyTo(foreignKey: TemplateCall): TemplateText {
  const target = referenceTo(foreignKey.args[0]);
  return ["A foreign key", target && [" to ", target], "."];
}

/** "A unique, nullable `varchar(80)` column named `email`." */
function definitionOf(use: TemplateUse): TemplateText {
  const options = optionsOf(use);
  const isPrimary = use.name.startsWith("Primary") || isOn(option(options, "primary"));
  const indexes = callsTo(use.declaration.decorators, "typeorm", "Index", "Unique");
  const isKey = isOn(option(options, "unique")) || indexes.some(isUnique);
  const traits = isPrimary
    ? "primary key"
    : [isKey ? "unique" : indexes.length > 0 && "indexed", nullability(use)].filter(Boolean).join(", ");
  const [name, type, length] = [nameIn(option(options, "name")), typeOf(use), sizeIn(options, "length")];
  if (!traits && !name && !type && !length) return undefined;
  return [
    traits
      ? [traits.startsWith("i") ? "An " : "A ", traits, " ", type && [type, " "], "column"]
      : ["A column", type && [" of type ", type]],
    !type && length && ` of length ${length}`,
    name && [" named ", name],
    ".",
  ];
}

/** A type that is left out, or given as `String`, depends on the database. */
function typeOf(use: TemplateUse): TemplateText {
  const options = optionsOf(use);
  const type = stringOf(
    use.name === "PrimaryGeneratedColumn" ? option(options, "type") : firstOr(use, "type"),
  );
  const [length, precision, scale] = ["length", "precision", "scale"].map((name) => sizeIn(options, name));
  const digits = option(options, "scale") ? precision && scale && `${precision}, ${scale}` : precision;
  const size = length ?? digits;
  return type && code(`${type}${size ? `(${size})` : ""}${isOn(option(options, "array")) ? "[]" : ""}`);
}

function sizeIn(options: Given, name: string): string | undefined {
  const size = option(options, name);
  return numberOf(size)?.toString() ?? stringOf(size);
}

function nullability(use: TemplateUse): string | false {
  const options = optionsOf(use);
  const [nullable, initial] = [option(options, "nullable"), option(options, "default")];
  if (use.name === "DeleteDateColumn" || isOn(nullable) || (!nullable && isExactly(initial, null)))
    return "nullable";
  // A null default makes a column nullable, and so does sharing a table with other kinds of entity.
  const mayDefaultToNull = !nullable && initial?.kind === "unknown" && !initial.returns;
  return isOff(nullable) && !mayDefaultToNull && !isEntity(use, "ChildEntity") && "non-null";
}

function generation(use: TemplateUse): TemplateText {
  const [generator] =
    use.name === "PrimaryGeneratedColumn"
      ? [use]
      : callsTo(use.declaration.decorators, "typeorm", "Generated");
  const strategy = generator ? generator.args[0] : option(optionsOf(use), "generated");
  if (!generator && !isOn(strategy)) return undefined;
  const name = strategy?.kind === "unknown" ? "" : (stringOf(strategy) ?? "increment");
  return STRATEGIES[name] ?? "Generated by the database.";
}

function defaultOf(value: Given): TemplateText {
  const sql = value?.kind === "unknown" ? nameIn(value.returns) : undefined;
  if (sql) return ["Defaults to the SQL expression ", sql, "."];
  return value && isConstant(value) && ["Defaults to ", literal(value), "."];
}

function relation(use: TemplateUse): TemplateAddendum[] {
  const [target, second] = use.args;
  const options = use.args.length > 1 ? optionsOf(use) : undefined;
  const [joinColumn] = callsTo(use.declaration.decorators, "typeorm", "JoinColumn");
  const [joinTable] = callsTo(use.declaration.decorators, "typeorm", "JoinTable");
  const columns = itemsOf(joinColumn?.args[0]).map((each) => nameIn(option(each, "name")));
  const [other, inverse, table] = [
    referenceTo(target),
    referenceTo(second),
    nameIn(option(joinTable?.args[0], "name")),
  ];
  // The options of a foreign key count only on the side that has it.
  const hasKey = use.name === "ManyToOne" || (use.name === "OneToOne" && joinColumn !== undefined);
  const isEnforced = hasKey && !isExactly(option(options, "createForeignKeyConstraints"), false);
  return [
    paragraph(
      [
        RELATIONS[use.name],
        " relation",
        other && [" to ", other],
        inverse && [", whose other side is ", inverse],
        ".",
      ],
      hasKey &&
        joinColumn &&
        (columns.length && !columns.includes(undefined)
          ? ["Joined on ", list(columns), "."]
          : "This side has the join column."),
      table && ["Joined through the table ", table, "."],
      hasKey &&
        isExactly(option(options, "nullable"), false) &&
        !isEntity(use, "ChildEntity") &&
        "Never null.",
      hasKey && isOn(option(options, "nullable")) && "May be null.",
      isOn(option(options, "eager")) && "Loaded eagerly.",
      isEnforced && onDelete(options),
    ),
    group("Relations"),
  ];
}

function onDelete(options: Given): TemplateText {
  return ON_DELETE[stringOf(option(options, "onDelete")) ?? ""];
}

function relationId(relation: Given): TemplateText {
  const name = referenceTo(relation);
  return name && ["Loaded from the key of the relation ", name, "."];
}

function referenceTo(value: Given): TemplateText {
  return value?.kind === "declaration" ? value : nameIn(value);
}
