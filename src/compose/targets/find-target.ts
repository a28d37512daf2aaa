import type { TypeScript as ts } from "typedoc";
import { ANY_MEANING, memberNamesOf, namesInScope } from "../../analyzer/name-resolution.js";
import { overloadsOf } from "../../analyzer/overloads.js";
import { parametersOf } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import { hasOwnDescription } from "../../model/inherit-doc-markers.js";
import type { FoundOnSite, SiteLookup } from "../../model/view-from-class.js";
import { didYouMean } from "../../utils/did-you-mean.js";
import { parseReference, printReference, type Reference } from "./parse-reference.js";
import { followSteps, selectDeclarations, symbolsAt } from "./resolve-reference.js";

/** What a target names. */
export interface Target {
  /** Several for overloads, for a getter and a setter, or for a type and a value of one name. */
  readonly declarations: readonly Subject[];
  /** Set if TypeDoc alone finds it too. */
  readonly onSite?: FoundOnSite;
  /** For `move.target`, the parameter's name. The declarations are then those of `move`. */
  readonly parameter?: string;
}

/**
 * Finds first what TypeDoc alone finds, then what is in scope at the comment or under a package's name.
 * `asker` has the comment, and is found itself only if nothing else is.
 */
export function findTarget(site: SiteLookup, asker: Subject, text: string): Target | undefined {
  let itself: Target | undefined;
  for (const target of candidates(site, asker, text)) {
    const others = target.declarations.filter(
      (each) => each !== asker && each !== overloadsOf(asker).implementation,
    );
    if (others.length || !target.declarations.length) return { ...target, declarations: others };
    if (!target.parameter) itself ??= { declarations: [asker] };
  }
  return itself;
}

/** What a target may name, best first. A partial or doubtful answer of TypeDoc's comes last. */
function* candidates(site: SiteLookup, asker: Subject, text: string): Generator<Target> {
  const references = parseReference(text);
  const onSite = site.find(text, asker);
  // `read:function(1)` is the second overload to TypeDoc and the first to API Extractor. TypeDoc's answer
  // comes first only if it has a description.
  const isInDoubt =
    references[0]?.steps.at(-1)?.overload?.countsFrom === "either" &&
    !hasOwnDescription(onSite?.declarations[0]);
  if (onSite && !onSite.isPartial && !isInDoubt) yield { declarations: onSite.declarations, onSite };

  for (const reference of references) {
    const [siteSymbol, inScope] = [symbolOnSite(site, asker, reference), symbolsAt(asker, reference)];
    // The compiler's order stands if it finds the site's symbol too, or if the reference names a package.
    const isSiteFirst = reference.module === undefined && !inScope.some((each) => each === siteSymbol);
    const symbols = isSiteFirst ? [siteSymbol, ...inScope] : [...inScope, siteSymbol];
    for (const symbol of symbols.filter((each) => each !== undefined)) {
      const declarations = selectDeclarations(asker, symbol, reference.steps.at(-1));
      if (declarations.length) yield { declarations };
    }
  }
  const [, owner, parameter] = /^(.+)\.([^.]+)$/.exec(text) ?? [];
  const [around] = owner ? candidates(site, asker, owner) : [];
  const takers = around?.declarations.filter((each) =>
    parametersOf(each).some(({ name }) => name === parameter),
  );
  if (takers?.length && !around?.parameter && !around?.onSite?.isPartial)
    yield { declarations: takers, parameter };
  if (onSite) yield { declarations: onSite.declarations, onSite };
}

/**
 * TypeDoc cannot parse `(Timer:interface).id`, but may know `Timer`. So it is asked for the names up to the
 * first keyword, and the compiler follows the rest.
 */
function symbolOnSite(site: SiteLookup, asker: Subject, { module, steps }: Reference): ts.Symbol | undefined {
  const selected = steps.findIndex(({ keyword }) => keyword);
  const last = selected < 0 ? steps.length - 1 : selected;
  const start = site.find(printReference({ module, steps: steps.slice(0, last + 1) }), asker)?.declarations[0]
    ?.symbol;
  return start && followSteps(asker.compiler, start, steps.slice(last));
}

/**
 * Whether the word after `@inheritDoc` is a target and not prose: it names a declaration outside TypeScript's
 * own lib, or has a package's name, as `store!read` does.
 */
export function namesDeclaration(site: SiteLookup, asker: Subject, word: string): boolean {
  const target = findTarget(site, asker, word);
  const isBuiltIn = ({ symbol, compiler }: Subject): boolean =>
    symbol !== undefined && compiler.isBuiltIn(symbol);
  return (
    /\w!\w/.test(word) || (!!target && !target.onSite?.isPartial && !target.declarations.some(isBuiltIn))
  );
}

/**
 * The "Did you mean" for a target that was not found: from `Store`'s members for `Store.raed`, or else from
 * the names in scope and on the site.
 */
export function suggestTarget(site: SiteLookup, asker: Subject, text: string): string {
  const [, owner, sign = ""] = /^(.+)([.#])[^.#]*$/.exec(text) ?? [];
  const symbol = owner === undefined ? undefined : findTarget(site, asker, owner)?.declarations[0]?.symbol;
  if (symbol)
    return didYouMean(
      text,
      memberNamesOf(asker.compiler, symbol).map((name) => `${owner ?? ""}${sign}${name}`),
    );
  const [first = ""] = text.split(/[.#]/);
  return didYouMean(first, [...namesInScope(asker, ANY_MEANING), ...site.exportedNames()]);
}
