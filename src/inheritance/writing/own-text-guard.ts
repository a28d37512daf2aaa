import { Comment, type Reflection } from "typedoc";
import { findOnSite } from "../../site/links.js";
import type { Site } from "../../site/site.js";
import { isBlank, isMarker, paragraphs, type Text } from "../../text/text.js";
import { signatureOf } from "../../typedoc/reflections.js";
import { byNameThenPosition } from "../composing/matching.js";
import { NO_PROPERTIES, type Slot } from "../docs/docs.js";
import { targetOf } from "../docs/markers.js";

/**
 * Notes the own text that TypeDoc's copying may overwrite, and returns the function that puts it back. That is at
 * stake where a target is in another package, and where TypeDoc replaces a comment with a parent's that reads the same.
 */
export function guardOwnText(site: Site): () => void {
  const restorers = site
    .reflectionsWith("inherit")
    .map((reflection) => reflection.comment && guard(site, reflection, reflection.comment));
  return () => restorers.forEach((restore) => restore?.());
}

function guard(site: Site, reflection: Reflection, comment: Comment): () => void {
  const blockTag = comment.getTag("@inheritDoc");
  const marker = comment.summary.find(isMarker);
  const target = blockTag?.name ?? (marker && targetOf(marker));
  if (target) return guardAroundTarget(reflection, comment, findOnSite(site, target, reflection));
  return () => {
    if (reflection.comment && !blockTag) reflection.comment.modifierTags = comment.modifierTags;
  };
}

function guardAroundTarget(
  reflection: Reflection,
  comment: Comment,
  target: Reflection | undefined,
): () => void {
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
    if (target) matchParametersAgain(reflection, target);
    for (const [slot, own] of documented) if (own?.hasVisibleComponent()) slot.comment = own;
  };
}

/** TypeDoc has handed out the target's parameters by position. */
function matchParametersAgain(reflection: Reflection, target: Reflection): void {
  if (!reflection.isSignature()) return;
  const signatures = target.isDeclaration() ? target.getAllSignatures() : [];
  const source =
    signatures[reflection.parent.getAllSignatures().indexOf(reflection)] ??
    signatures[0] ??
    signatureOf(target);
  const slotOf = ({ name, flags, comment }: Reflection): Slot => ({
    name,
    isRest: flags.isRest,
    text: comment?.summary ?? [],
    properties: NO_PROPERTIES,
  });
  const { parameters = [] } = reflection;
  const matches = byNameThenPosition(parameters.map(slotOf), source?.parameters?.map(slotOf) ?? []);
  parameters.forEach(
    (parameter, index) =>
      (parameter.comment = new Comment(Comment.cloneDisplayParts(matches[index]?.text ?? []))),
  );
}
