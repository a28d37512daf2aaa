import type { Docs } from "../../docs/docs.js";
import type { Subject } from "../../source/subject.js";

const GROUPING_TAGS = ["@group", "@category"] as const;

/** TypeDoc files a declaration by the tags of all its signatures. Where one has its own, the others inherit no more. */
export function inSameGroups(subject: Subject, docs: Docs, shown: Docs): Docs {
  const settled: readonly string[] = GROUPING_TAGS.filter(
    (name) =>
      [...docs.tags, ...shown.tags].some(({ tag }) => tag === name) &&
      !subject.comment?.getTag(name) &&
      subject.compiler.subjects(subject.symbol).some(({ comment }) => comment?.getTag(name)),
  );
  if (!settled.length) return docs;
  const others = docs.tags.filter(({ tag }) => !settled.includes(tag));
  return { ...docs, tags: [...others, ...shown.tags.filter(({ tag }) => settled.includes(tag))] };
}
