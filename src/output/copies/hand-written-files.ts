import { ReflectionSymbolId, TypeScript as ts } from "typedoc";
import { compilerAt, type Subject } from "../../analyzer/subject.js";
import { isDependency } from "../../analyzer/syntax.js";
import type { SiteIndex } from "../../project/site-index.js";
import { ignoredByGit } from "../../utils/git-ignore.js";
import { unique } from "../../utils/lists.js";

/** Those of the files that are sources of a package with an entry point, and that no tool writes. */
export function handWrittenAmong(
  { conversion, project }: SiteIndex,
  subjects: readonly Subject[],
): Set<ts.SourceFile> {
  const packages = new Set<string | undefined>(
    conversion.entryModules.flatMap(
      ({ valueDeclaration: node }) => (node && compilerAt(conversion, node)?.subject(node).packageName) ?? [],
    ),
  );
  const isOwn = ({ file, compiler, packageName }: Subject): boolean =>
    !file.isDeclarationFile &&
    !isDependency(file) &&
    !compiler.context.program.isSourceFileFromExternalLibrary(file) &&
    (packages.has(packageName) ||
      packageName === (project.packageName ?? ReflectionSymbolId.UNKNOWN_PACKAGE));
  const files = unique(subjects.filter(isOwn).map(({ file }) => file)).filter((file) => !isGenerated(file));
  const ignored = ignoredByGit(files.map(({ fileName }) => fileName));
  return new Set(files.filter(({ fileName }) => !ignored.has(fileName)));
}

function isGenerated({ text }: ts.SourceFile): boolean {
  const comments = ts.getLeadingCommentRanges(text, 0) ?? [];
  // A run of `//` lines is one comment.
  const end = comments.findIndex(({ kind }) => kind === ts.SyntaxKind.MultiLineCommentTrivia);
  const first = end < 0 ? comments : comments.slice(0, Math.max(end, 1));
  return first.some(({ pos, end }) => /@generated\b|DO NOT EDIT/.test(text.slice(pos, end)));
}
