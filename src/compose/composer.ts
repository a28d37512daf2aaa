import { TypeScript as ts } from "typedoc";
import type { Call } from "../analyzer/decorator-and-wrapper-calls.js";
import { isImplementation } from "../analyzer/overloads.js";
import type { Diagnostic } from "../model/diagnostics.js";
import { type Docs, mapParameter, mapTags, type ParameterDocs, type Tag } from "../model/docs.js";
import { originOf } from "../model/text-origin.js";
import { isCondition, type Text } from "../model/text.js";
import type { Trace } from "../model/trace.js";
import type { ForEditors, SiteLookup, View } from "../model/view-from-class.js";
import { firstOf } from "../utils/lists.js";
import { withAppended } from "./addenda/append-from-calls-and-exports.js";
import { withComponents } from "./addenda/composed-decorators.js";
import { withoutRepeatedAddenda, withoutRepeatedTags } from "./addenda/drop-repeats.js";
import { checkWrapsTagOf } from "./addenda/templates.js";
import { dropStrayDirectives, placeAddenda, withIntoTags } from "./addenda/when-and-into.js";
import { checkMistypedTags, checkMisusedTags } from "./check-tags.js";
import { withConditionsApplied } from "./conditions/withhold-text.js";
import { checkInheritParams, checkProseAfterInheritDoc } from "./inheritance/check-targets.js";
import { Inheritance } from "./inheritance/inheritance.js";
import { Quoter } from "./inheritance/quote-target.js";
import { withReturnTypeOf } from "./return-types/rewrite-returns-text.js";
import { fillValues } from "./values/fill-value-tags.js";
import { noteNamesUsed } from "./values/from-options.js";
import type { TextContext } from "./values/text-context.js";

/** The docs of a declaration as a reader is to see them. Each part of their text carries its origin. */
export interface Composed {
  /** Links are still as authored. Each writer resolves them in its own way. */
  readonly docs: Docs;
  readonly diagnostics: readonly Diagnostic[];
}

/** Decides what the docs of any declaration say, whether or not it is on the site. It writes nothing. */
export class Composer {
  readonly inheritance: Inheritance;
  readonly quoter: Quoter;
  readonly #site: SiteLookup;

  constructor(site: SiteLookup, forEditors?: ForEditors) {
    this.#site = site;
    this.inheritance = new Inheritance(site, forEditors);
    this.quoter = new Quoter(site, this.inheritance);
  }

  /** `fillBlanks` runs between inheriting and appending, and may fill what is still blank. */
  compose(view: View, fillBlanks?: (docs: Docs) => Docs, trace?: Trace): Composed {
    const { subject, switches } = view;
    const { own, docs, sourceList } = this.inheritance.of(subject);
    const diagnostics = checkMisusedTags(subject, switches);
    if (switches.inherit)
      diagnostics.push(
        ...sourceList.diagnostics,
        ...checkWrapsTagOf(subject),
        ...checkInheritParams(this.#site, this.inheritance, subject),
        ...checkProseAfterInheritDoc(this.#site, this.inheritance, subject),
      );
    if (switches.append || switches.inherit)
      diagnostics.push(...checkMistypedTags(subject, subject.authored?.isBelowDecorator));

    // The cached docs have left no trace, so they are merged once more.
    const merged = trace ? this.inheritance.tryOut(subject, own, trace) : docs;
    const inherited = switches.inherit ? merged : own;
    trace?.holdBack("switched-off", merged, inherited);
    // The parameters are shown on each overload. On the implementation, an inherited `@param` would be a stray tag.
    const placed = isImplementation(subject)
      ? { ...inherited, parameters: own.parameters, typeParameters: own.typeParameters }
      : inherited;
    trace?.holdBack("loose-parameter", inherited, placed);
    const filled = fillBlanks?.(placed) ?? placed;
    const finished = this.finish(
      switches.append ? withAppended(filled, view, diagnostics) : filled,
      view,
      trace,
    );
    return { docs: finished.docs, diagnostics: [...diagnostics, ...finished.diagnostics] };
  }

  /** The steps that depend on where docs are seen from: return types in text, conditions and values. */
  finish(docs: Docs, view: View, trace?: Trace): Composed {
    if (trace) trace.unfinished = docs;
    const textContext: TextContext = {
      conversion: view.subject.compiler.conversion,
      view,
      parameters: docs.parameters,
      diagnostics: [],
      withComponents,
      withQuotes: (text) => this.quoter.inAddenda(textContext, text),
      shows: (subject) => this.#site.shows(subject),
      trace,
    };
    const tags = mapTags(docs.tags, (text, tag) =>
      tag === "@returns" ? withReturnTypeOf(this.#site, view, text) : text,
    );
    return { docs: finishDocs(textContext, { ...docs, tags }), diagnostics: textContext.diagnostics };
  }
}

/** Places the addenda and prints the values in each field. A field with neither stays the same object. */
function finishDocs(textContext: TextContext, docs: Docs): Docs {
  const sent: Tag[] = [];
  const description = finishText(textContext, docs.description, sent);
  const tags = mapTags(keptTags(textContext, docs.tags), (text) => placeAddenda(textContext, text, sent));
  return {
    description,
    parameters: docs.parameters.map((each, index) =>
      finishParameter({ ...textContext, parameter: index }, each),
    ),
    typeParameters: docs.typeParameters.map((each) => finishParameter(textContext, each)),
    tags: finishTags(textContext, withIntoTags(tags, sent)),
    modifiers: docs.modifiers,
  };
}

/** Drops a tag such as `@throws {@when strict} If it is empty.` where its condition fails. */
function keptTags(textContext: TextContext, tags: readonly Tag[]): readonly Tag[] {
  if (!tags.some(({ text }) => text.some(isCondition))) return tags;
  return tags.flatMap((each) => {
    noteNamesUsed(textContext.conversion, each.text);
    const text = withConditionsApplied(textContext, each.text);
    return text ? { ...each, text } : [];
  });
}

/** An addendum such as `{@into throws} If it is closed.` leaves the text and is pushed onto `sent`. */
export function finishText(textContext: TextContext, text: Text, sent: Tag[] = [], tag?: string): Text {
  noteNamesUsed(textContext.conversion, text);
  const placed = placeAddenda(textContext, withConditionsApplied(textContext, text) ?? [], sent);
  const filled = fillValues(textContext, textContext.withQuotes?.(placed) ?? placed, tag);
  return withoutRepeatedAddenda(dropStrayDirectives(textContext, filled));
}

function finishParameter(textContext: TextContext, parameter: ParameterDocs): ParameterDocs {
  const sent: Tag[] = [];
  const finished = mapParameter(parameter, (text) => finishText(textContext, text, sent));
  // `constructor(@Old() readonly id: string)`: what `Old` sends `{@into deprecated}` belongs to the property
  // `id`, not to the parameter.
  const forParameter = sent.filter(({ text }) => !isOnParameterProperty(firstOf(text, originOf)?.call));
  return forParameter.length
    ? { ...finished, tags: finishTags(textContext, withIntoTags(finished.tags ?? [], forParameter)) }
    : finished;
}

function finishTags(textContext: TextContext, tags: readonly Tag[]): readonly Tag[] {
  return withoutRepeatedTags(mapTags(tags, (text, tag) => finishText(textContext, text, [], tag)));
}

function isOnParameterProperty(call: Call | undefined): boolean {
  const node = call && ts.findAncestor(call.node, ts.isParameter);
  return node !== undefined && ts.isParameterPropertyDeclaration(node, node.parent);
}
