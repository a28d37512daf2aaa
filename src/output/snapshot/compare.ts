import { isDeepStrictEqual } from "node:util";
import { printLocation, startOf } from "../../analyzer/comments/locate-text.js";
import { qualifiedNameOf } from "../../analyzer/qualified-name.js";
import { nameNodeOf } from "../../analyzer/syntax.js";
import { VETOES } from "../../model/rules.js";
import { skipOnFault } from "../../model/skip-on-fault.js";
import { onOneLine } from "../../model/text.js";
import type { DocumentedReflection } from "../../project/documented-reflection.js";
import { adviceFor } from "../../project/review/advise.js";
import { canHave, type ShownDocs } from "../../project/review/shown-docs.js";
import { missingIn, traceDocs } from "../../project/review/trace-docs.js";
import { unique } from "../../utils/lists.js";
import { passagesOf } from "./record-composed.js";
import { ownDescriptionOf, summaryOn } from "./record-repeats.js";
import {
  type ComposedField,
  IN_EDITORS,
  type NearCopy,
  type Passage,
  type Repeat,
  RETURN_TYPE,
  type Snapshot,
  textOfPassages,
} from "./types.js";

/** The messages for what differs from a stored snapshot, by kind, the worst first. */
export interface Differences {
  /** These take some work to put into words, and only the first few may be printed. */
  readonly blank: readonly (() => string)[];
  readonly leftBehind: readonly string[];
  readonly other: readonly string[];
}

/**
 * A field that leaves the snapshot may have become own text, so what it says now is read from the site, and not from
 * the new snapshot.
 */
export class Comparison {
  readonly #shown: ShownDocs;
  readonly #byName: ReadonlyMap<string, DocumentedReflection>;
  /** By the name of the declaration and of the field. */
  readonly #blank = new Map<string, () => string>();
  readonly #leftBehind: string[] = [];
  readonly #other: string[] = [];

  constructor(shown: ShownDocs) {
    this.#shown = shown;
    this.#byName = new Map([...shown.names].map(([documented, name]) => [name, documented]));
  }

  run(stored: Snapshot, current: Snapshot): Differences {
    const storedFields = new Map(stored.composed.map((each) => [keyOfField(each), each]));
    // A hover that has no row says what the site says.
    const onSiteBefore = ({ name, field }: ComposedField): ComposedField | undefined => {
      const before = storedFields.get(keyOfField({ name, field: field.replace(IN_EDITORS, "") }));
      return before && { ...before, field };
    };
    for (const [old, next] of paired(stored.composed, current.composed, keyOfField))
      this.#compareComposed(old ?? (next && onSiteBefore(next)), next);
    for (const [old, next] of paired(stored.repeated, current.repeated, ({ text }) => text))
      this.#compareRepeats(old, next);
    for (const [old, next] of paired(stored.nearlySame, current.nearlySame, keyOfField))
      this.#compareNearCopies(old, next);
    return { blank: [...this.#blank.values()], leftBehind: this.#leftBehind, other: this.#other };
  }

  #compareComposed(old: ComposedField | undefined, next: ComposedField | undefined): void {
    const { name = "", field = "" } = old ?? next ?? {};
    const documented = this.#byName.get(name);
    const siteField = field.replace(IN_EDITORS, "");
    if (field !== siteField && this.#blank.has(keyOfField({ name, field: siteField }))) return;

    const now = next?.passages ?? (documented && this.#passagesNow(documented, field));
    const subject = `The ${field} of ${name}`;
    if (!old)
      this.#other.push(
        now?.length
          ? `${subject} is newly composed: ${quote(now)}.`
          : `${subject} is no longer written, though the site has it.`,
      );
    else if (!now) this.#other.push(`${subject} is gone from the site. It was ${quote(old.passages)}.`);
    else if (!now.length && old.passages.length && documented)
      this.#noteBlank(documented, name, field, old.passages);
    else if (quote(old.passages) === quote(now))
      this.#other.push(`${subject} reads the same, but its row has changed: ${quote(now)}.`);
    else this.#other.push(`${subject} was ${quote(old.passages)}, and is now ${quote(now)}.`);
  }

  /** Nothing, if the declaration no longer has such a field, as when a parameter is renamed. */
  #passagesNow(documented: DocumentedReflection, field: string): Passage[] | undefined {
    const siteField = field.replace(IN_EDITORS, "");
    const fields = this.#shown.onSite(documented);
    if (field === RETURN_TYPE || !canHave(fields, siteField)) return undefined;
    return passagesOf(documented, fields.get(siteField) ?? []);
  }

  #noteBlank(
    documented: DocumentedReflection,
    name: string,
    field: string,
    passages: readonly Passage[],
  ): void {
    this.#blank.set(keyOfField({ name, field }), () => {
      const place = printLocation(startOf(nameNodeOf(documented.subject.node) ?? documented.subject.node));
      const advice = skipOnFault(documented.subject, () => this.#adviceOn(documented, field));
      const restore = "To get it back, restore the text where it was written, or write it here.";
      return `The ${field} of ${name} (${place}) is now blank. It was ${quote(passages)}. ${advice ?? restore}`;
    });
  }

  /** For text that is still there, and that a rule now holds back. */
  #adviceOn(documented: DocumentedReflection, field: string): string | undefined {
    const { site, composer } = this.#shown;
    const view = site.viewOf(documented);
    const trace = traceDocs(composer, view, this.#shown.typedocResultOf(documented));
    const missing = missingIn(composer.inheritance, view.subject, trace, this.#shown.onSite(documented)).find(
      (each) => each.field === field,
    );
    if (!missing) return undefined;
    const { veto, origin } = missing;
    const reason = `The rule "${veto}" holds back the text of ${qualifiedNameOf(origin.subject)}: ${VETOES[veto]}`;
    return `${reason} ${adviceFor(site, composer.inheritance, view, missing)}`;
  }

  #compareRepeats(old: Repeat | undefined, next: Repeat | undefined): void {
    if (old && this.#noteDrift(old)) return;
    const placesOf = (repeat: Repeat | undefined): string =>
      repeat ? `on ${repeat.names.join(", ")} (target: ${repeat.target ?? "none"})` : "not repeated";
    this.#other.push(
      `The description "${(old ?? next)?.text ?? ""}" was ${placesOf(old)}, and is now ${placesOf(next)}.`,
    );
  }

  /** Notes the places of a repeated text that went blank or were left behind, and tells whether there were any. */
  #noteDrift({ text, names }: Repeat): boolean {
    const [changed, left]: [string[], string[]] = [[], []];
    let hasBlank = false;
    for (const name of names) {
      const documented = this.#byName.get(name);
      if (!documented) continue;
      const summary = onOneLine(summaryOn(this.#shown, documented));
      // A copy that was deleted is inherited now, and is neither.
      if (ownDescriptionOf(this.#shown, documented) === text) left.push(name);
      else if (!summary) this.#noteBlank(documented, name, "description", [{ source: "own", text }]);
      else if (ownDescriptionOf(this.#shown, documented)) changed.push(name);
      hasBlank ||= !summary;
    }
    const [first] = changed;
    const example = first === undefined ? undefined : this.#byName.get(first);
    if (!example || !left.length) return hasBlank;
    const now = onOneLine(summaryOn(this.#shown, example));
    this.#leftBehind.push(
      `A repeated description was changed on ${changed.join(", ")}, and left behind on ${left.join(", ")}. It was "${text}", and on ${first ?? ""} is now "${now}".`,
    );
    return true;
  }

  #compareNearCopies(old: NearCopy | undefined, next: NearCopy | undefined): void {
    const { name = "", field = "" } = old ?? next ?? {};
    const describe = (copy: NearCopy | undefined): string =>
      copy ? `nearly that of ${copy.source}, "${copy.difference}"` : "no near copy";
    this.#other.push(`The ${field} of ${name} was ${describe(old)}, and is now ${describe(next)}.`);
  }
}

function keyOfField({ name, field }: Pick<ComposedField, "name" | "field">): string {
  return `${name}\n${field}`;
}

/** The rows that differ, each with its counterpart if it has one. */
function paired<Row>(
  stored: readonly Row[],
  current: readonly Row[],
  keyOf: (row: Row) => string,
): [Row | undefined, Row | undefined][] {
  const [old, next] = [stored, current].map((rows) => new Map(rows.map((row) => [keyOf(row), row])));
  return unique([...stored, ...current].map(keyOf))
    .map((key): [Row | undefined, Row | undefined] => [old?.get(key), next?.get(key)])
    .filter((pair) => !isDeepStrictEqual(...pair));
}

function quote(passages: readonly Passage[]): string {
  if (!passages.length) return "not written";
  return `"${textOfPassages(passages)}" (${unique(passages.map(({ source }) => source)).join("; ")})`;
}
