import { printLocation, startOf } from "../../analyzer/comments/locate-text.js";
import { commentedExportOf } from "../../analyzer/comments/on-export-statements.js";
import { qualifiedNameOf } from "../../analyzer/qualified-name.js";
import { nameNodeOf } from "../../analyzer/syntax.js";
import type { Composer } from "../../compose/composer.js";
import { isSameText } from "../../model/compare-text.js";
import { hasTextFrom } from "../../model/docs.js";
import { SOURCE_RULES, type SourceRule, VETOES } from "../../model/rules.js";
import { isWrittenOn, locationOf, locationOfWords, type Origin, originOf } from "../../model/text-origin.js";
import { type InlineTag, isBlank, onOneLine, printInlineTag } from "../../model/text.js";
import type { Evaluation, Taken, Trace } from "../../model/trace.js";
import { ownViewOf, type View } from "../../model/view-from-class.js";
import type { DocumentedReflection } from "../../project/documented-reflection.js";
import type { TypeDocResult } from "../../project/read-typedoc-result.js";
import { adviceFor } from "../../project/review/advise.js";
import { type Fields, type Piece, piecesOf, type ShownDocs } from "../../project/review/shown-docs.js";
import { type Missing, missingIn, traceDocs } from "../../project/review/trace-docs.js";
import type { SiteIndex } from "../../project/site-index.js";
import { signatureOf } from "../../typedoc/reflections.js";
import { unique } from "../../utils/lists.js";
import type { Explained } from "./find-explained.js";

/** The lines that say where the docs of one signature or declaration come from, and why any are missing. */
export function explain(shown: ShownDocs, { name, subject, documented }: Explained): string[] {
  const { site, composer, editors } = shown;
  const view = documented ? site.viewOf(documented) : ownViewOf(subject);
  const place = printLocation(startOf(nameNodeOf(subject.node) ?? subject.node));
  const inEditors = (): Explanation =>
    new Explanation(site, editors.composer, editors.viewOf(subject), shown.inEditors(subject));
  if (!documented)
    return tree(`${name}, at ${place}, is not on the site. In editors it has:`, [
      ...switchesOffIn(view),
      ...inEditors().lines(),
    ]);

  const onSite = new Explanation(
    site,
    composer,
    view,
    shown.onSite(documented),
    shown.typedocResultOf(documented),
  );
  const differing = [...shown.differencesInEditors(documented).keys()];
  const heading = view.isInherited
    ? `${name}, which is ${qualifiedNameOf(subject)} at ${place}`
    : `${name}, at ${place}`;
  return tree(heading, [
    ...switchesOffIn(view),
    ...onSite.lines(),
    ...returnTypeOf(site, documented),
    ...(differing.length
      ? tree("The comment that addendaDeclarations writes for editors differs:", inEditors().lines(differing))
      : []),
    ...(view.isInherited && differsFromBase(shown, documented)
      ? [`Editors show the docs of ${qualifiedNameOf(subject)}, as it is not declared again.`]
      : []),
  ]);
}

function differsFromBase(shown: ShownDocs, documented: DocumentedReflection): boolean {
  const { subject } = documented;
  const base = shown.inEditors(subject);
  return [...shown.onSite(documented)].some(
    ([field, text]) =>
      !isSameText(text, base.get(field) ?? []) && text.some((part) => !originOf(part)?.isFromTypeDoc),
  );
}

function switchesOffIn({ switches, subject }: View): string[] {
  const off = Object.entries(switches).flatMap(([name, isOn]) => (isOn ? [] : name));
  const cause =
    switches === subject.compiler.conversion.settings.addenda ? "the addenda option" : "@noAddenda";
  return off.length ? [`Switched off by ${cause}: ${off.join(", ")}.`] : [];
}

function returnTypeOf(site: SiteIndex, { reflection }: DocumentedReflection): string[] {
  const signature = signatureOf(reflection);
  const origin = signature && site.replacedReturnTypes.get(signature);
  if (!origin) return [];
  return tree("return type", tree(String(signature.type), [writtenAt(origin), sourceRule("return-type")]));
}

/** Puts into words what the trace of one view says of the fields that it shows. */
class Explanation {
  readonly #site: SiteIndex;
  readonly #composer: Composer;
  readonly #view: View;
  readonly #fields: Fields;
  readonly #trace: Trace;
  readonly #missing: readonly Missing[];

  constructor(
    site: SiteIndex,
    composer: Composer,
    view: View,
    fields: Fields,
    typedocResult?: TypeDocResult,
  ) {
    this.#site = site;
    this.#composer = composer;
    this.#view = view;
    this.#fields = fields;
    this.#trace = traceDocs(composer, view, typedocResult);
    this.#missing = missingIn(composer.inheritance, view.subject, this.#trace, fields);
  }

  lines(fields = unique([...this.#fields.keys(), ...this.#missing.map(({ field }) => field)])): string[] {
    return fields.flatMap((field) => this.#field(field));
  }

  #field(field: string): string[] {
    const text = this.#fields.get(field) ?? [];
    const lines = [
      ...piecesOf(text).flatMap((piece) => this.#piece(field, piece)),
      ...this.#trace.evaluations.filter(({ tag }) => this.#fieldWith(tag) === field).flatMap(evaluation),
      ...this.#missing.filter((each) => each.field === field).flatMap((each) => this.#missingText(each)),
    ];
    if (!isBlank(text)) return tree(field, lines);
    if (!field.includes(" ") && field !== "description" && this.#fields.has(field) && !lines.length)
      return [`${field} has no text.`];
    return lines.length ? tree(`${field} is blank.`, lines) : [`${field} is blank. ${this.#noText()}`];
  }

  #noText(): string {
    const names = unique(this.#trace.sources.map(({ subject }) => qualifiedNameOf(subject)));
    return names.length
      ? `There is no text for it on ${names.join(" or ")} either.`
      : "Nothing that it could inherit from has text for it.";
  }

  #piece(field: string, { origin, text }: Piece): string[] {
    if (isBlank(text)) return [];
    const { rule, subject: source } = this.#broughtBy(field, origin);
    const { call } = origin;
    return tree(`"${onOneLine(text)}"`, [
      writtenAt(origin),
      ...(call ? [`${call.callee.name} is applied at ${printLocation(startOf(call.node))}.`] : []),
      ...(source === origin.subject ? [] : [`It comes by way of ${qualifiedNameOf(source)}.`]),
      ...(origin.hasRewrittenReturnType
        ? ["The name of the return type in it was changed to this declaration's."]
        : []),
      sourceRule(rule),
    ]);
  }

  #broughtBy(field: string, origin: Origin): Taken {
    const { subject } = this.#view;
    const by = (rule: SourceRule): Taken => ({ rule, subject: origin.subject });
    if (origin.call) return by("appends");
    if (isWrittenOn(subject, origin) && origin.isAddendum) return by("addendum");
    if (isWrittenOn(subject, origin))
      return by(origin.subject === commentedExportOf(subject) ? "export" : "own");
    if (origin.isFromTypeDoc) return by("typedoc");
    // A quote is filled in last, so the docs before that have nothing of its origin.
    if (!hasTextFrom(this.#trace.unfinished, origin.subject)) return by("quote");
    return this.#trace.taken.get(field) ?? by("typedoc");
  }

  /** A tag in quoted text stands in no field until the quote is in the description. */
  #fieldWith(tag: InlineTag): string {
    return (
      this.#trace.fieldsOf(this.#trace.unfinished).find(([, text]) => text.includes(tag))?.[0] ??
      "description"
    );
  }

  #missingText(missing: Missing): string[] {
    const { origin, veto, keptFrom } = missing;
    const where =
      keptFrom === this.#view.subject ? "" : ` from ${qualifiedNameOf(keptFrom)}, which this inherits from`;
    return tree(
      `${qualifiedNameOf(origin.subject)} has text for it, at ${printLocation(locationOf(origin))}.`,
      [
        `The rule "${veto}" held it back${where}: ${VETOES[veto]}`,
        adviceFor(this.#site, this.#composer.inheritance, this.#view, missing),
      ],
    );
  }
}

function writtenAt(origin: Origin): string {
  const { option, subject } = origin;
  if (option) return `It comes from the option ${option}.`;
  // `@param options.limit` gives a property text, and no comment.
  if (!subject.comment)
    return `It is written in a tag about ${qualifiedNameOf(subject)}, which is at ${printLocation(startOf(subject.node))}.`;
  return `It is written on ${qualifiedNameOf(subject)}, at ${printLocation(locationOf(origin))}.`;
}

function sourceRule(rule: SourceRule): string {
  return `The rule is "${rule}": ${SOURCE_RULES[rule]}`;
}

function evaluation({ tag, result, found }: Evaluation): string[] {
  const origin = originOf(tag);
  const place =
    origin &&
    (origin.option
      ? `in ${origin.option}`
      : `at ${printLocation(locationOfWords(origin, `${tag.tag} ${tag.text}`))}`);
  const ofCondition = result ? "is true." : "is false, so its text is left out.";
  const outcome = typeof result === "boolean" ? ofCondition : `prints "${onOneLine(result)}".`;
  const from =
    found && [found.from, ...(found.location ? [`at ${printLocation(found.location)}`] : [])].join(", ");
  return tree([printInlineTag(tag), place, outcome].filter(Boolean).join(" "), [
    found
      ? `${found.name} is ${found.value ?? "not constant"}, from ${from ?? ""}.`
      : "No value has that name.",
  ]);
}

function tree(heading: string, lines: readonly string[]): string[] {
  return [heading, ...lines.map((line) => `  ${line}`)];
}
