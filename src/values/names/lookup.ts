import type { TypeScript as ts } from "typedoc";
import { membersOf } from "../../source/parameters.js";
import { memberNamesOf } from "../../source/scope.js";
import { didYouMean } from "../../util/nearest.js";
import { propertyOf } from "../constants/fold.js";
import type { Use } from "../use.js";
import { UNDEFINED, type Value } from "../value.js";
import { propertyTypeOf, type Argument } from "./arguments.js";
import { scopesAt } from "./scopes.js";

/** The value of `name` or `name.property`, if there is one. */
export function lookUp(use: Use, reference: string): Value | undefined {
  const [name = "", ...path] = reference.split(".");
  return follow(use, findName(use, name, path.length > 0), path)?.value;
}

/** For a reference that has no value, the sentence that suggests one that has. */
export function suggestReference(use: Use, reference: string): string {
  const [name = "", ...path] = reference.split(".");
  let known = findName(use, name, path.length > 0);
  if (!known) {
    const parameters = use.passage?.call ? [...([...scopesAt(use)][0]?.names() ?? [])] : [];
    const nearest = didYouMean(
      name,
      [...scopesAt(use)].flatMap((scope) => [...scope.names()]),
    );
    return nearest || (parameters.length ? ` The parameters are: ${parameters.join(", ")}.` : "");
  }
  for (const key of path) {
    const next: Argument | undefined = follow(use, known, [key]);
    if (!next) return didYouMean(key, propertyNamesOf(known));
    known = next;
  }
  return "";
}

/** A class property that is given no value leaves the choice to the config. */
function findName(use: Use, name: string, hasPath: boolean): Argument | undefined {
  let unset: Argument | undefined;
  for (const scope of scopesAt(use)) {
    const found = scope.find(name, hasPath);
    if (found?.value.kind === "opaque" && found.value.isUnset) unset = found;
    else if (found) return found;
  }
  return unset;
}

function follow(
  { passage }: Use,
  start: Argument | undefined,
  path: readonly string[],
): Argument | undefined {
  return path.reduce((owner, key) => {
    const type = owner?.type && passage?.call && propertyTypeOf(passage.call, owner.type, key);
    // An option that this call leaves out is no mistake, but one that the parameter's type lacks is.
    const value = owner && (propertyOf(owner.value, key) ?? (type && UNDEFINED));
    return value && { value, type };
  }, start);
}

function propertyNamesOf({ value, type }: Argument): string[] {
  const declared = (type ? membersOf(type) : []).flatMap((member: ts.Type) =>
    member.getProperties().map(({ name }) => name),
  );
  if (value.kind === "named") return memberNamesOf(value.compiler, value.symbol);
  return value.kind === "object" ? [...value.properties.keys(), ...declared] : declared;
}
