import { ReferenceReflection, type Reflection } from "typedoc";
import { isImplementation } from "../../analyzer/overloads.js";
import { qualifiedNameOf } from "../../analyzer/qualified-name.js";
import { compilerAt, type Subject } from "../../analyzer/subject.js";
import { isDependency } from "../../analyzer/syntax.js";
import { findTarget, suggestTarget } from "../../compose/targets/find-target.js";
import type { DocumentedReflection } from "../../project/documented-reflection.js";
import type { ShownDocs } from "../../project/review/shown-docs.js";
import type { SiteIndex } from "../../project/site-index.js";
import { declarationOf, findOnSite, selfAndAncestors } from "../../typedoc/reflections.js";
import { didYouMean } from "../../utils/did-you-mean.js";
import { firstOf, groupBy, unique } from "../../utils/lists.js";
import { memoize } from "../../utils/memoize.js";

/** One signature or declaration to explain. */
export interface Explained {
  readonly name: string;
  readonly subject: Subject;
  /** Absent if it is not on the site. */
  readonly documented?: DocumentedReflection;
}

/**
 * What an entry of `addendaExplain` names. No comment gives it a scope, so it is looked for on the site, and then as
 * a target in each of the project's files.
 */
export function findExplained(shown: ShownDocs, text: string): Explained[] {
  const { site, names } = shown;
  const byName = explainedByName(shown).get(text);
  if (byName) return byName;

  const { found, isPartial } = findOnSite(site.conversion.app.converter, text, site.project) ?? {};
  const meant = found instanceof ReferenceReflection ? found.tryGetTargetReflectionDeep() : found;
  const reflections =
    meant && !isPartial ? [meant, ...(meant.isDeclaration() ? meant.getAllSignatures() : [])] : [];
  const byReference = reflections.flatMap((each) => site.get(each) ?? []);
  const onSite = (documented: DocumentedReflection): Explained | undefined => {
    const name = names.get(documented);
    return name === undefined ? undefined : { name, subject: documented.subject, documented };
  };
  if (byReference.length) return byReference.flatMap((each) => onSite(each) ?? []);

  const declarations = filesOf(site).flatMap((file) => {
    const target = findTarget(site, file, text);
    return target?.onSite?.isPartial ? [] : (target?.declarations ?? []);
  });
  return unique(declarations.filter((each) => !isImplementation(each))).map((subject) => {
    const documented = site.primaryOf(subject);
    return (documented && onSite(documented)) ?? { name: qualifiedNameOf(subject), subject };
  });
}

/** Under the name that a snapshot gives each, and under that of its declaration, which all overloads share. */
const explainedByName = memoize(({ names }: ShownDocs): ReadonlyMap<string, Explained[]> => {
  const entries = [...names].flatMap(([documented, name]) => {
    const declaration = declarationOf(documented.reflection);
    const inside = selfAndAncestors(documented.reflection);
    // The signature of a callback is a declaration of its own, though it has no name.
    const isNested = inside.slice(1, inside.indexOf(declaration)).some((each) => each.isSignature());
    const keys = unique([name, ...(isNested ? [] : [declaration.getFriendlyFullName()])]);
    return keys.map((key) => ({ key, name, subject: documented.subject, documented }));
  });

  return groupBy(entries, ({ key }) => key);
});

/** What the site has under a name without a declaration behind it, such as a constructor that nobody wrote. */
export function findUndeclared({ project }: SiteIndex, text: string): Reflection | undefined {
  return Object.values(project.reflections).find(
    (each) => each.isDeclaration() && each.getFriendlyFullName() === text,
  );
}

/** The "Did you mean" for an entry that names nothing. */
export function suggestExplained(shown: ShownDocs, text: string): string {
  const { site } = shown;
  const offSite = (): string =>
    firstOf(filesOf(site), (file) => suggestTarget(site, file, text) || undefined) ?? "";
  return didYouMean(text, explainedByName(shown).keys()) || offSite();
}

function filesOf({ conversion }: SiteIndex): Subject[] {
  const entries = conversion.entryModules.flatMap(({ valueDeclaration }) => valueDeclaration ?? []);
  const own = conversion.context.programs.flatMap((program) =>
    program
      .getSourceFiles()
      .filter((file) => !isDependency(file) && !program.isSourceFileDefaultLibrary(file)),
  );
  return unique([...entries, ...own]).flatMap((file) => compilerAt(conversion, file)?.subject(file) ?? []);
}
