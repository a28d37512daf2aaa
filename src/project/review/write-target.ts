import { ReflectionKind, TypeScript as ts } from "typedoc";
import { isHidden } from "../../analyzer/hidden-declarations.js";
import { isOverload, overloadsOf } from "../../analyzer/overloads.js";
import { namePathOf } from "../../analyzer/qualified-name.js";
import type { Subject } from "../../analyzer/subject.js";
import { hasModifier } from "../../analyzer/syntax.js";
import { pairWithTarget } from "../../compose/inheritance/pair-overloads.js";
import { findTarget } from "../../compose/targets/find-target.js";
import { printReference } from "../../compose/targets/parse-reference.js";
import { keywordsFor } from "../../compose/targets/resolve-reference.js";
import { declarationOf, selfAndAncestors } from "../../typedoc/reflections.js";
import { unique } from "../../utils/lists.js";
import type { SiteIndex } from "../site-index.js";

/** The shortest target that means `source` in the comment of each of `askers`, if there is one. */
export function targetFor(site: SiteIndex, source: Subject, askers: readonly Subject[]): string | undefined {
  const resolves = (text: string, asker: Subject): boolean => {
    const found = findTarget(site, asker, text);
    return found !== undefined && pairWithTarget(asker, found.declarations) === source;
  };
  const paths = pathsTo(site, source);
  const candidates = selectorsOf(source).flatMap((selector) => paths.map((path) => path + selector));
  return candidates.find((text) => !/[\s{}]/.test(text) && askers.every((asker) => resolves(text, asker)));
}

/** By its name in the file, by its name on the site, and then by its package. */
function pathsTo(site: SiteIndex, source: Subject): string[] {
  const shown = site.primaryOf(source)?.reflection;
  const around = shown
    ? selfAndAncestors(declarationOf(shown))
        .filter((each) => each.isDeclaration())
        .reverse()
    : [];
  const module = around.findLast((each) => each.kindOf(ReflectionKind.Module));
  const onSite = around.slice(module ? around.indexOf(module) + 1 : 0).map(({ name }) => name);
  const inFile = namePathOf(source);
  const references: [string | undefined, string[]][] = [
    [undefined, inFile],
    [module?.name, onSite],
    [source.packageName, inFile],
  ];
  const isInstance = source.container !== undefined && !hasModifier(source.node, ts.SyntaxKind.StaticKeyword);
  return unique(
    references
      .filter(([, names]) => names.length)
      .flatMap(([name, names]) =>
        unique([false, isInstance]).map((isLastInstance) =>
          printReference({
            module: name,
            steps: names.map((each, index) => ({
              name: each,
              isInstance: isLastInstance && index === names.length - 1,
            })),
          }),
        ),
      ),
  );
}

/** What may follow a path, to choose among the declarations of one name. */
function selectorsOf(source: Subject): string[] {
  const overloads = isOverload(source)
    ? overloadsOf(source).signatures.filter((each) => !isHidden(each))
    : [];
  const selectors = overloads.includes(source) ? [overloads.indexOf(source)] : keywordsFor(source);
  return ["", ...selectors.map((each) => `:${each}`)];
}
