import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { expect } from "chai";
import { convertIn } from "./build.js";
import { writeProject } from "./project.js";

export const JAVASCRIPT = { entryPoints: ["src/index.js"], compilerOptions: { allowJs: true } };

/**
 * Deletes the copies in a project, and checks what holds for any project: the site is the same, there is no new
 * warning, and a second run finds nothing.
 */
export async function deleteCopies(source, options) {
  const folder = writeProject(source, options);
  const read = (path = options?.entryPoints?.[0] ?? "src/index.ts", encoding = "utf8") =>
    readFileSync(join(folder, path), encoding);
  const before = await convertIn(folder, { addendaCopies: "delete", addendaReport: "report.json" });
  const after = await convertIn(folder, { addendaCopies: "warn" });
  const placeless = ({ warnings }) => warnings.map((warning) => warning.replace(/:\d+(:\d+)?/g, ""));
  expect([...before.errors, ...after.errors]).to.deep.equal([]);
  expect(shownBy(after)).to.deep.equal(shownBy(before));
  expect(placeless(before)).to.include.members(placeless(after));
  const copies = JSON.parse(read("report.json")).copies.map(({ target, field }) => `${target} ${field}`);
  return { before, after, read, copies };
}

/** The JSON, less what no reader can tell: line breaks, empty comments, and where `@returns` stands. */
function shownBy(site) {
  return JSON.parse(JSON.stringify(site.json()), (key, value) => {
    if (key === "text") return value.replace(/\s+/g, " ");
    if (key === "tsLinkText") return undefined;
    if (key === "blockTags") {
      const said = value.filter(
        ({ tag, content }) => !["@returns", "@inheritDoc"].includes(tag) || content.length,
      );
      return said.length
        ? said.toSorted((a, b) => (a.tag === "@returns") - (b.tag === "@returns"))
        : undefined;
    }
    if (key === "comment") return isDeepStrictEqual(value, { summary: [] }) ? undefined : value;
    return value?.variant === "declaration" && key !== "declaration" ? withCommentOnSignatures(value) : value;
  });
}

/** A declaration's comment stands right above those of its signatures, and may repeat them. */
function withCommentOnSignatures({ comment, ...declaration }) {
  const signatures = [
    declaration.signatures ?? declaration.type?.declaration?.signatures ?? [],
    declaration.getSignature ?? [],
    declaration.setSignature ?? [],
  ].flat();
  if (!signatures.length) return { ...declaration, comment };
  const wordsOf = (each) => each?.summary.map(({ text }) => text).join("") ?? "";
  const isRepeated = signatures.some((signature) => wordsOf(signature.comment).includes(wordsOf(comment)));
  const heading = comment && {
    ...comment,
    summary: isRepeated ? [] : comment.summary,
    blockTags: comment.blockTags?.filter(({ tag }) => tag !== "@param"),
  };
  for (const signature of signatures) {
    const description = signature.comment?.summary.length ? signature.comment.summary : comment?.summary;
    const said = [heading, { ...signature.comment, summary: description }].flatMap((each) => [
      each?.summary?.length ? [each.summary] : [],
      each?.blockTags ?? [],
      each?.modifierTags ?? [],
    ]);
    signature.comment = [...new Set(said.flat().map((each) => JSON.stringify(each)))].sort();
  }
  return declaration;
}
