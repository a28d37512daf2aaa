import type {
  TemplateAddendum,
  TemplateCall,
  TemplateUse,
} from "../../../options/template-function-types.js";
import { list, nameIn, paragraph } from "../helpers/build-sentences.js";
import { callsTo, itemsOf, option } from "../helpers/read-arguments.js";
import { isDocument, isSingleTable } from "./merge-decorators.js";
import { conditionOf, description, firstOr, isCreated, isUnique, optionsOf } from "./read-options.js";

export function entity(use: TemplateUse): TemplateAddendum[] {
  // With a second `@Entity`, a class has two tables.
  if (use.peers.length > 1) return [];
  return [
    description(option(optionsOf(use), "comment")),
    storedIn(nounFor(use), use),
    ...inheritedIndexes(use),
  ];
}

export function childEntity(use: TemplateUse): TemplateAddendum[] {
  if (!isSingleTable(use.classes)) return [];
  return [`Stored in the same ${nounFor(use)} as its base entity.`, ...inheritedIndexes(use)];
}

export function view(use: TemplateUse): TemplateAddendum {
  return storedIn("view", use);
}

function nounFor({ classes }: TemplateUse): string {
  return isDocument(classes) ? "collection" : "table";
}

/** With no name given, the naming strategy picks one at run time. */
function storedIn(noun: string, call: TemplateCall): TemplateAddendum {
  const [given, schema] = [firstOr(call, "name"), nameIn(option(optionsOf(call), "schema"))];
  const name = nameIn(given);
  const place = name ? [`the ${noun} `, name] : `a ${noun}${given ? "" : " named after the class"}`;
  return paragraph([
    noun === "view" ? "Read from " : "Stored in ",
    place,
    noun !== "collection" && schema && [", in the schema ", schema],
    ".",
  ]);
}

/** On a property, an index is part of what its column says. */
export function classIndex(use: TemplateUse): TemplateAddendum {
  return use.declaration.kind === "class" && indexOver(use);
}

function inheritedIndexes({ classes: [, ...bases] }: TemplateUse): TemplateAddendum[] {
  return bases.flatMap(({ decorators }) => callsTo(decorators, "typeorm", "Index", "Unique").map(indexOver));
}

function indexOver(index: TemplateCall): TemplateAddendum {
  const names = itemsOf(index.args.find((each) => each?.kind === "array")).map(nameIn);
  if (!isCreated(index) || !names.length || names.includes(undefined)) return undefined;
  const condition = conditionOf(index);
  const rows = condition && nameIn(condition);
  if (condition && !rows) return undefined;
  const end = rows ? [" among the rows where ", rows, "."] : ".";
  if (!isUnique(index)) return paragraph(["Indexed on ", list(names), end]);
  return paragraph([names.length > 1 ? "The combination of " : "", list(names), " is unique", end]);
}
