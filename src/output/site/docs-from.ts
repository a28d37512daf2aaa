import { CommentTag, type Reflection } from "typedoc";
import { isHiddenFrom } from "../../analyzer/hidden-declarations.js";
import { isOverload } from "../../analyzer/overloads.js";
import { qualifiedNameOf } from "../../analyzer/qualified-name.js";
import type { Subject } from "../../analyzer/subject.js";
import { codeSpan } from "../../model/markdown.js";
import { skipOnFault } from "../../model/skip-on-fault.js";
import { isWrittenOn, type Origin, originOf, type Part } from "../../model/text-origin.js";
import { textPart } from "../../model/text.js";
import type { DocumentedReflection } from "../../project/documented-reflection.js";
import { commentLayoutOf } from "../../project/read-typedoc-result.js";
import type { ShownDocs } from "../../project/review/shown-docs.js";
import type { SiteIndex } from "../../project/site-index.js";
import { declarationOf, ensureComment } from "../../typedoc/reflections.js";
import { unique } from "../../utils/lists.js";

/** Gives each reflection whose text was written on other declarations a "Docs From" section that names them. */
export function showSources(shown: ShownDocs): void {
  // All are read before any is changed.
  const sections = shown.site
    .all()
    .flatMap((documented) => skipOnFault(documented.subject, () => sectionFor(shown, documented)) ?? []);
  for (const { reflection, content } of sections)
    ensureComment(reflection).blockTags.push(new CommentTag("@docsFrom", content));
}

function sectionFor(
  shown: ShownDocs,
  documented: DocumentedReflection,
): { reflection: Reflection; content: Part[] } | undefined {
  if (shown.showsOwnComment(documented)) return undefined;
  const { subject } = documented;
  const origins = [...shown.onSite(documented).values()].flat().flatMap((part) => originOf(part) ?? []);
  const authors = unique(
    origins.filter((origin) => isElsewhere(subject, origin)).map((origin) => origin.subject),
  );
  const named = authors
    .filter((author) => !isHiddenFrom(subject, author))
    .map((author) => mentionOf(shown.site, author));
  const mentions = [...new Map(named.map((part) => [part.text, part])).values()];
  if (!mentions.length) return undefined;
  return {
    reflection: commentLayoutOf(shown.site, documented).main,
    content: mentions.flatMap((part, index) => (index ? [textPart(", "), part] : [part])),
  };
}

/** Text from an option is on no declaration. Another overload is the same declaration to a reader. */
function isElsewhere(subject: Subject, origin: Origin): boolean {
  const isSameSymbol = subject.symbol !== undefined && origin.subject.symbol === subject.symbol;
  return !origin.option && !isWrittenOn(subject, origin) && !isSameSymbol;
}

function mentionOf(site: SiteIndex, author: Subject): Part {
  const text = qualifiedNameOf(author);
  const shown = site.primaryOf(author)?.reflection;
  if (!shown) return codeSpan(text);
  return {
    kind: "inline-tag",
    tag: "@link",
    text,
    target: isOverload(author) ? shown : declarationOf(shown),
  };
}
