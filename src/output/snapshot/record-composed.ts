import { qualifiedNameOf } from "../../analyzer/qualified-name.js";
import { isSameText } from "../../model/compare-text.js";
import { skipOnFault } from "../../model/skip-on-fault.js";
import type { Origin, Part } from "../../model/text-origin.js";
import { isBlank, onOneLine, type Text, textPart } from "../../model/text.js";
import type { DocumentedReflection } from "../../project/documented-reflection.js";
import { withoutPaths } from "../../project/review/names-on-site.js";
import { isOwnText, piecesOf, type ShownDocs } from "../../project/review/shown-docs.js";
import type { SiteIndex } from "../../project/site-index.js";
import { isInheritedCopy, signatureOf } from "../../typedoc/reflections.js";
import { groupBy, sortedBy, unique } from "../../utils/lists.js";
import { type ComposedField, IN_EDITORS, type Passage, RETURN_TYPE } from "./types.js";

/** The fields on the site whose text is not simply their declaration's own. */
export function recordComposed(shown: ShownDocs): ComposedField[] {
  const bySubject = groupBy(
    sortedBy([...shown.names], ([, name]) => name),
    ([{ subject }]) => subject,
  );
  const fields = [...bySubject].flatMap(([subject, all]) => {
    // `class B extends A {}` shows `A.run` again, and has a row only where that reads differently.
    const declared = all.find(([{ reflection }]) => !isInheritedCopy(reflection)) ?? all[0];
    const record = ([documented, name]: [DocumentedReflection, string]): ComposedField[] => {
      const base =
        declared && documented !== declared[0] && isInheritedCopy(documented.reflection)
          ? declared[0]
          : undefined;
      return [...composedFieldsOf(shown, documented, base)].map(([field, passages]) => ({
        name,
        field,
        passages,
      }));
    };
    return skipOnFault(subject, () => all.flatMap(record)) ?? [];
  });
  return sortedBy(fields, ({ name }) => name);
}

function* composedFieldsOf(
  shown: ShownDocs,
  documented: DocumentedReflection,
  base: DocumentedReflection | undefined,
): Generator<[string, Passage[]]> {
  const { subject } = documented;
  const differsFromBase = (field: string, text: Text): boolean => {
    const theirs = base && shown.onSite(base).get(field);
    return !isBlank(text) && !(theirs && isSameText(text, theirs));
  };
  const isPlain = [documented, base].every((each) => !each || shown.showsOwnComment(each));
  for (const [field, text] of isPlain ? [] : shown.onSite(documented))
    if (base ? differsFromBase(field, text) : shown.isComposed(subject, field, text))
      yield [field, passagesOf(documented, text)];

  const type = replacedReturnTypeOf(shown.site, documented);
  if (type && type.text !== (base && replacedReturnTypeOf(shown.site, base))?.text)
    yield [RETURN_TYPE, [type]];

  for (const [field, text] of shown.differencesInEditors(documented))
    yield [field + IN_EDITORS, passagesOf(documented, text)];
}

function replacedReturnTypeOf(site: SiteIndex, documented: DocumentedReflection): Passage | undefined {
  const signature = signatureOf(documented.reflection);
  const origin = signature && site.replacedReturnTypes.get(signature);
  return (
    origin && {
      source: sourceOf(documented, [origin]),
      text: onOneLine([textPart(withoutPaths(String(signature.type)))]),
    }
  );
}

/** A new passage starts where both a paragraph and the source change. `{@inheritDoc} More.` is one, with two sources. */
export function passagesOf(documented: DocumentedReflection, text: Text): Passage[] {
  const passages: { origins: Origin[]; text: Part[] }[] = [];
  for (const piece of piecesOf(text)) {
    const last = passages.at(-1);
    const isNew =
      last &&
      startsParagraph(last.text, piece.text) &&
      sourceOf(documented, last.origins) !== sourceOf(documented, [piece.origin]);
    if (!last || isNew) passages.push({ origins: [piece.origin], text: [...piece.text] });
    else {
      last.origins.push(piece.origin);
      last.text.push(...piece.text);
    }
  }
  return passages
    .map((each) => ({ source: sourceOf(documented, each.origins), text: onOneLine(each.text) }))
    .filter((each) => each.text);
}

function startsParagraph(before: Text, after: Text): boolean {
  return /\n\s*\n\s*$/.test(before.at(-1)?.text ?? "") || /^\s*\n\s*\n/.test(after[0]?.text ?? "");
}

function sourceOf({ subject, reflection }: DocumentedReflection, origins: readonly Origin[]): string {
  const nameOf = (origin: Origin): string | undefined => {
    if (isOwnText(subject, origin) && !isInheritedCopy(reflection)) return undefined;
    // The text of `@note("Slow.")` is written at the call.
    if (origin.call && (origin.option ?? origin.subject.node === origin.call.node.parent))
      return origin.call.callee.name;
    return origin.option ?? qualifiedNameOf(origin.subject);
  };
  const names = unique(origins.map(nameOf));
  const others = names.filter((name) => name !== undefined);
  return [others.length < names.length && "own", others.length > 0 && `from ${others.join(", ")}`]
    .filter(Boolean)
    .join(", and ");
}
