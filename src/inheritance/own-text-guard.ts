import type { Comment, Reflection } from "typedoc";
import { isBlank, paragraphs, type Text } from "../text/text.js";
import { isMarker, targetOf } from "./markers.js";

/**
 * Notes the own text that TypeDoc's copying may overwrite, and returns the function that puts it back. That is at
 * stake where a target is in another package, and where TypeDoc replaces a comment with a parent's that reads the same.
 */
export function guardOwnText(reflections: readonly Reflection[]): () => void {
  const restorers = reflections.flatMap((reflection) =>
    reflection.comment ? [guard(reflection, reflection.comment)] : [],
  );
  return () => restorers.forEach((restore) => restore());
}

function guard(reflection: Reflection, comment: Comment): () => void {
  const blockTag = comment.getTag("@inheritDoc");
  const marker = comment.summary.find(isMarker);
  if (blockTag?.name ?? (marker && targetOf(marker))) return guardAroundTarget(reflection, comment);
  return () => {
    if (reflection.comment && !blockTag) reflection.comment.modifierTags = comment.modifierTags;
  };
}

function guardAroundTarget(reflection: Reflection, comment: Comment): () => void {
  const { summary } = comment;
  const afterTag = comment.getTag("@inheritDoc")?.content ?? [];
  const tags = comment.blockTags.filter(
    ({ tag, content }) => (tag === "@remarks" || tag === "@returns") && !isBlank(content),
  );
  const slots =
    reflection.isSignature() || reflection.isDeclaration() ? [...(reflection.typeParameters ?? [])] : [];
  const documented = [...slots, ...(reflection.isSignature() ? (reflection.parameters ?? []) : [])].map(
    (slot) => [slot, slot.comment] as const,
  );
  return () => {
    if (comment.summary === summary) return;
    const inherited: Text = comment.summary;
    const merged = summary.some(isMarker)
      ? summary.flatMap((part) => (isMarker(part) ? inherited : [part]))
      : paragraphs(inherited, summary, afterTag);
    comment.summary = [...merged];
    comment.blockTags = [
      ...comment.blockTags.filter(({ tag }) => !tags.some((each) => each.tag === tag)),
      ...tags,
    ];
    for (const [slot, own] of documented) if (own?.hasVisibleComponent()) slot.comment = own;
  };
}
