import {
  type Converter,
  type JSONOutput,
  type ProjectReflection,
  Reflection,
  ReflectionKind,
  ReflectionSymbolId,
} from "typedoc";
import type { Subject } from "../analyzer/subject.js";
import { parseReference } from "../compose/targets/parse-reference.js";
import { symbolsAt } from "../compose/targets/resolve-reference.js";
import type { Part } from "../model/text-origin.js";
import { type InlineTag, labelOf, linkAsCode, referenceOf } from "../model/text.js";
import { classOf, editTexts, isSameId, resolveLink } from "../typedoc/reflections.js";
import type { SiteIndex } from "./site-index.js";

/** Stored in the JSON beside the code that a dead link became, in case a merge brings its target in. */
interface DeadLink {
  readonly tag: InlineTag["tag"];
  readonly reference: string;
  readonly label: string;
  readonly target?: JSONOutput.ReflectionSymbolId;
  /** The package in which the link was written. */
  readonly package?: string;
}

type Code = Part & { addendaLink?: DeadLink };

/**
 * Resolves a link that the plugin brought to a reflection, so that it means what it meant in the comment of `source`.
 * With nowhere to go, it becomes code.
 */
export function resolveInheritedLink(
  site: SiteIndex,
  authored: InlineTag,
  source: Subject | undefined,
  reflection: Reflection,
): Part {
  const onSamePage = source ? undefined : memberOnPage(authored, reflection);
  if (onSamePage) return { ...authored, target: onSamePage };
  const link = source ? withTargetInScope(authored, source) : authored;
  const sourceReflection = source && site.primaryOf(source)?.reflection;
  const resolved = resolveLink(site.conversion.context.converter, link, sourceReflection ?? reflection);
  const { target } = resolved;
  if (typeof target === "string") return resolved;
  if (!(target instanceof Reflection)) return deadLinkAsCode(site, link, source);
  return sourceReflection || isSameTarget(link, target, source, reflection) ? resolved : linkAsCode(link);
}

/**
 * A member has an entry in each class that inherits it, and TypeDoc's `resolveLinkTag` may pick any. A handler in a
 * controller's table of routes means the one on that page.
 */
function memberOnPage({ target }: InlineTag, reflection: Reflection): Reflection | undefined {
  const page = classOf(reflection);
  if (!(target instanceof ReflectionSymbolId) || !page?.isDeclaration()) return undefined;
  return page.children?.find((member) => {
    const id = page.project.getSymbolIdFromReflection(member);
    return id?.pos === target.pos && isSameId(id, target);
  });
}

/** The compiler has not seen the links in a string, or in a comment below a decorator. */
function withTargetInScope(link: InlineTag, source: Subject): InlineTag {
  const { context } = source.compiler;
  if (link.target || !context.converter.config.useTsLinkResolution) return link;
  const [symbol] = parseReference(referenceOf(link)).flatMap((reference) => symbolsAt(source, reference));
  if (!symbol || source.compiler.isBuiltIn(symbol)) return link;
  return { ...link, target: context.createSymbolId(symbol), tsLinkText: labelOf(link) };
}

/**
 * TypeDoc's `resolveLinkTag` falls back on the name, so a library's `{@link Config}` may find the project's
 * `Config`.
 */
function isSameTarget(
  { target: meant, text }: InlineTag,
  found: Reflection,
  source: Subject | undefined,
  reflection: Reflection,
): boolean {
  const isSibling = found.kindOf(ReflectionKind.SomeMember) && classOf(found) === classOf(reflection);
  if (!(meant instanceof ReflectionSymbolId))
    return isSibling || !source?.isInDependency || text.includes("!");
  const id = found.project.getSymbolIdFromReflection(found);
  return (
    (id !== undefined && isSameId(id, meant)) ||
    found.project.getReflectionsFromSymbolId(meant).includes(found) ||
    (isSibling && meant.qualifiedName.includes("."))
  );
}

/** If the target may be in another package, the code remembers the link for `reviveLinks`. */
function deadLinkAsCode(site: SiteIndex, link: InlineTag, source: Subject | undefined): Part {
  const symbol = link.target instanceof ReflectionSymbolId ? link.target.toObject() : undefined;
  const code: Code = linkAsCode(link);
  const mayBeInAnotherPackage = symbol
    ? symbol.packageName !== site.project.packageName
    : site.conversion.isPackage || link.text.includes("!");
  if (mayBeInAnotherPackage) {
    code.addendaLink = {
      tag: link.tag,
      reference: referenceOf(link),
      label: labelOf(link),
      target: symbol,
      package: source?.packageName,
    };
  }
  return code;
}

/** Gives dead links another try, now that the other packages are there. */
export function reviveLinks(converter: Converter, project: ProjectReflection): void {
  for (const reflection of Object.values(project.reflections)) {
    editTexts(reflection, (text) =>
      text.map((part: Code) => (part.addendaLink && revive(converter, part.addendaLink, reflection)) ?? part),
    );
  }
}

function revive(
  converter: Converter,
  { tag, reference, label, target, package: packageName }: DeadLink,
  reflection: Reflection,
): Part | undefined {
  // By name too, as a built `.d.ts` does not have the path of the source file that the site was made from.
  const names = target
    ? [`${target.packageName}!${target.qualifiedName}`]
    : [`${packageName ?? ""}!${reference}`, reference];
  const attempts = names.map((text) =>
    resolveLink(
      converter,
      { kind: "inline-tag", tag, text, target: target && new ReflectionSymbolId(target) },
      reflection,
    ),
  );
  const found = attempts.find((link) => link.target && !(link.target instanceof ReflectionSymbolId));
  return found && { ...found, text: label };
}
