// The arguments that several of TypeORM's decorators share.
import type {
  TemplateAddendum,
  TemplateCall,
  TemplateText,
} from "../../../options/template-function-types.js";
import { nameIn } from "../helpers/build-sentences.js";
import { type Given, isExactly, isOn, option, stringOf } from "../helpers/read-arguments.js";

const ON_DELETE: Readonly<Record<string, string>> = {
  CASCADE: "Deleting the related row deletes this one.",
  "SET NULL": "Deleting the related row sets it to null.",
  RESTRICT: "The related row cannot be deleted while this one refers to it.",
};

/** Most decorators take their options last, after any name, type or target. */
export function optionsOf({ args }: TemplateCall): Given {
  const last = args.at(-1);
  return last?.kind === "object" || (last?.kind === "unknown" && !last.returns) ? last : undefined;
}

/** The first argument if it is a string, and otherwise the option that stands for it. */
export function firstOr(call: TemplateCall, name: string): Given {
  const [first] = call.args;
  return first && first.kind !== "object" ? first : option(optionsOf(call), name);
}

export function description(comment: Given): TemplateAddendum {
  const text = stringOf(comment);
  return text ? { text, first: true } : undefined;
}

export function isUnique(index: TemplateCall): boolean {
  return index.name === "Unique" || isOn(option(optionsOf(index), "unique"));
}

/** An index with a `where` holds for some rows only. */
export function conditionOf(index: TemplateCall): Given {
  return index.name === "Index" ? option(optionsOf(index), "where") : undefined;
}

/** With `synchronize: false`, a migration makes the index, on whichever columns it likes. */
export function isCreated(index: TemplateCall): boolean {
  return !isExactly(option(optionsOf(index), "synchronize"), false);
}

export function onDelete(options: Given): TemplateText {
  return ON_DELETE[stringOf(option(options, "onDelete")) ?? ""];
}

export function referenceTo(value: Given): TemplateText {
  return value?.kind === "declaration" ? value : nameIn(value);
}
