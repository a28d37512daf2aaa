import { type Reflection, ReflectionKind } from "typedoc";
import { compilerAt, type Subject } from "../../analyzer/subject.js";
import { type Composer, finishText } from "../../compose/composer.js";
import type { TextContext } from "../../compose/values/text-context.js";
import type { Diagnostic } from "../../model/diagnostics.js";
import { docsFromComment } from "../../model/docs-from-comment.js";
import { targetOf } from "../../model/inherit-doc-markers.js";
import { skipOnFault } from "../../model/skip-on-fault.js";
import { originOf, type Part, textWithOrigin, withOrigin } from "../../model/text-origin.js";
import { isLink, isMarker, isPluginTag, normalizeParts, type Text } from "../../model/text.js";
import type { DocumentedReflection } from "../../project/documented-reflection.js";
import { resolveInheritedLink } from "../../project/inherited-links.js";
import { ownerOfComment } from "../../project/read-typedoc-result.js";
import type { SiteIndex } from "../../project/site-index.js";
import { withFileRegistered } from "../../typedoc/internals/parse-quietly.js";
import { withPluginTags } from "../../typedoc/plugin-tags.js";
import { declarationOf, editTexts, ensureComment } from "../../typedoc/reflections.js";
import { CommentPartBuilder } from "./comment-part-builder.js";
import { writeComment } from "./write-comment.js";

/**
 * Finishes the plugin's tags in text that belongs to no documented reflection: a readme, a document, the members of
 * a union, and declarations that another plugin has made.
 */
export function writeStandaloneText(site: SiteIndex, composer: Composer): Diagnostic[] {
  const aliases = site.project.getReflectionsByKind(ReflectionKind.TypeAlias);
  const diagnostics = aliases.flatMap((reflection) => quoteOnUnionMembers(site, composer, reflection));
  const more = withPluginTags(site.project).flatMap((reflection) => {
    const enclosing = site.enclosing(reflection);
    const subject = enclosing?.subject ?? anyFileOf(site);
    if (!subject) return writeOtherText(site, reflection, enclosing);
    const documented = { subject, reflection, instantiated: undefined };
    const write = (): Diagnostic[] => [
      ...(reflection.comment ? writeStandaloneComment(site, composer, documented, enclosing) : []),
      ...writeOtherText(site, reflection, enclosing),
    ];
    return skipOnFault(subject, write) ?? [];
  });
  return [...diagnostics, ...more];
}

/** Fills in `{@inheritDoc Note}` in the comment of a union's member. */
function quoteOnUnionMembers(
  site: SiteIndex,
  composer: Composer,
  reflection: Reflection,
): readonly Diagnostic[] {
  const union = reflection.isDeclaration() && reflection.type?.type === "union" ? reflection.type : undefined;
  const documented = union?.elementSummaries?.flat().some(isMarker) ? site.get(reflection) : undefined;
  if (!union || !documented || !site.switchesAt(documented).inherit) return [];
  const { subject } = documented;
  const textContext: TextContext = {
    conversion: site.conversion,
    view: site.viewOf(documented),
    parameters: [],
    diagnostics: [],
  };
  const resolve = (part: Part): Part =>
    isLink(part)
      ? resolveInheritedLink(site, part, originOf(part)?.subject, reflection)
      : withFileRegistered(site.project, part);
  const quote = (part: Part): Text => {
    if (!isMarker(part) || !targetOf(part)) return [part];
    return finishText(textContext, composer.quoter.quote(textContext, withOrigin(part, { subject }))).map(
      resolve,
    );
  };
  skipOnFault(subject, () => {
    union.elementSummaries &&= union.elementSummaries.map((text) =>
      text.some(isMarker) ? normalizeParts(text.flatMap(quote)) : text,
    );
  });
  return textContext.diagnostics;
}

/** Stands in for the author of a comment that is in no source file. A project that was read from JSON has no file. */
function anyFileOf({ conversion }: SiteIndex): Subject | undefined {
  const file = conversion.context.programs[0]?.getSourceFiles().at(-1);
  return file && compilerAt(conversion, file)?.subject(file);
}

function writeStandaloneComment(
  site: SiteIndex,
  composer: Composer,
  documented: DocumentedReflection,
  enclosing: DocumentedReflection | undefined,
): readonly Diagnostic[] {
  const { reflection, subject } = documented;
  const commentOwner = ownerOfComment(subject, reflection.comment);
  const layout = {
    main: reflection,
    returns: reflection,
    secondary: undefined,
    signature: undefined,
    typeParameters: undefined,
  };
  const typedocResult = {
    layout,
    commentOwner,
    docs: docsFromComment(ensureComment(reflection), {
      subject: commentOwner ?? subject,
      isFromTypeDoc: true,
    }),
  };
  const view = {
    ...site.viewOf(enclosing ?? documented),
    name: declarationOf(reflection).name,
    isInherited: false,
  };
  const { docs, diagnostics } = composer.finish(typedocResult.docs, {
    ...view,
    switches: { ...view.switches, returnTypes: false },
  });
  writeComment(new CommentPartBuilder(site, subject, typedocResult), docs, {
    ...view,
    switches: { ...view.switches, inherit: false },
  });
  return diagnostics;
}

function writeOtherText(
  site: SiteIndex,
  reflection: Reflection,
  enclosing: DocumentedReflection | undefined,
): Diagnostic[] {
  // The text in a type has the scope of the declaration around it. A readme or a document stands in no scope.
  const documented = reflection.kindOf(
    ReflectionKind.Project | ReflectionKind.Module | ReflectionKind.Document,
  )
    ? undefined
    : enclosing;
  const textContext: TextContext = {
    conversion: site.conversion,
    view: documented && site.viewOf(documented),
    parameters: [],
    diagnostics: [],
  };
  const resolve = (part: Part): Part =>
    isLink(part) && originOf(part)?.isGenerated
      ? resolveInheritedLink(site, part, undefined, reflection)
      : withFileRegistered(site.project, part);
  editTexts(reflection, (text) => {
    if (!text.some(isPluginTag)) return text;
    const finished = finishText(
      textContext,
      textWithOrigin(text, documented && { subject: documented.subject }),
    );
    return normalizeParts(finished.map(resolve));
  });
  const within = `the ${reflection.isDocument() ? "document" : "readme"} of ${reflection.getFriendlyFullName()}`;
  return textContext.diagnostics.map((diagnostic) =>
    diagnostic.location ? diagnostic : { ...diagnostic, within },
  );
}
