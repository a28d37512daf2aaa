import { ReflectionKind, ReflectionSymbolId, TypeScript as ts } from "typedoc";
import { compilerAt, type Subject } from "../../analyzer/subject.js";
import { isDependency } from "../../analyzer/syntax.js";
import type { SiteIndex } from "../../project/site-index.js";
import { ignoredByGit } from "../../utils/git-ignore.js";
import { unique } from "../../utils/lists.js";

/** Those of the files that are sources of a package with an entry point, and that no tool writes. */
export function handWrittenAmong(
  site: SiteIndex,
  subjects: readonly Subject[],
): { files: Set<ts.SourceFile>; gitFailure: string | undefined } {
  const packages = ownPackagesOf(site);
  const isOwn = ({ file, compiler, packageName }: Subject): boolean =>
    !file.isDeclarationFile &&
    !isDependency(file) &&
    !compiler.context.program.isSourceFileFromExternalLibrary(file) &&
    packageName !== undefined &&
    packages.has(packageName);
  const files = unique(subjects.filter(isOwn).map(({ file }) => file)).filter((file) => !isGenerated(file));
  const { ignored, failure } = ignoredByGit(files.map(({ fileName }) => fileName));
  return { files: new Set(files.filter(({ fileName }) => !ignored.has(fileName))), gitFailure: failure };
}

/** The packages that the entry points export from. A member that is only inherited from one does not count. */
export function packagesOnSite(site: SiteIndex): string[] {
  const exported = site
    .all()
    .filter(({ reflection }) =>
      reflection.parent?.kindOf([ReflectionKind.Project, ReflectionKind.SomeModule]),
    );
  return unique(exported.flatMap(({ subject }) => subject.packageName ?? []));
}

export function ownPackagesOf({ conversion, project }: SiteIndex): Set<string> {
  const ofEntryPoints = conversion.entryModules.flatMap(
    ({ valueDeclaration: node }) => (node && compilerAt(conversion, node)?.subject(node).packageName) ?? [],
  );
  return new Set([...ofEntryPoints, project.packageName ?? ReflectionSymbolId.UNKNOWN_PACKAGE]);
}

function isGenerated({ text }: ts.SourceFile): boolean {
  const comments = ts.getLeadingCommentRanges(text, 0) ?? [];
  // A run of `//` lines is one comment.
  const end = comments.findIndex(({ kind }) => kind === ts.SyntaxKind.MultiLineCommentTrivia);
  const first = end < 0 ? comments : comments.slice(0, Math.max(end, 1));
  return first.some(({ pos, end }) => /@generated\b|DO NOT EDIT/.test(text.slice(pos, end)));
}
