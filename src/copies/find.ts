import { ReflectionSymbolId, TypeScript as ts } from "typedoc";
import type { Composer } from "../composer/composer.js";
import { fieldsOf, NO_PROPERTIES, summaryOf, type Docs, type Slot } from "../docs/docs.js";
import type { View } from "../docs/view.js";
import { withReturnTypeOf } from "../return-types/returns-text.js";
import type { Page } from "../site/pages.js";
import type { Site } from "../site/site.js";
import { parametersOf } from "../source/parameters.js";
import { passageOf, type Passage } from "../text/passage.js";
import { isBlank, isLink, isMarker, sourceText, type Text } from "../text/text.js";
import { firstOf } from "../util/lists.js";

/** Own text that equals what would be inherited. */
export interface Copy {
  readonly page: Page;
  readonly field: string;
  readonly source: Passage;
  readonly copy: Passage;
}

type Fields = Map<string, Text>;

/** The own fields of a declaration that could be deleted with no change to the site. */
export function copiesOn(site: Site, composer: Composer, page: Page): Copy[] {
  const { subject, reflection } = page;
  const view = site.viewOf(page);
  const isCandidate =
    view.switches.inherit &&
    site.homeOf(subject)?.reflection === reflection &&
    !subject.isInDependency &&
    !ts.isParameter(subject.node);
  if (!isCandidate || !subject.comment) return [];
  const { own, docs, plan } = composer.inheritance.of(subject);
  if (!plan.sources.length) return [];

  const shown = (each: Docs): Fields => shownFields(site, view, each);
  const [written, now] = [shown(own), shown(docs)];
  const copiesIf = (stripped: Docs, isUncommented = false): Fields | undefined => {
    const supposed = composer.inheritance.suppose(subject, stripped, isUncommented);
    const then = shown(supposed);
    const addsNothing =
      [...then.keys()].every((field) => now.has(field)) &&
      supposed.modifiers.every((tag) => !site.conversion.rules.shows(tag) || docs.modifiers.includes(tag));
    const isCopy = ([field, text]: [string, Text]): boolean =>
      written.has(field) && readsAlike(text, written.get(field) ?? []);
    return addsNothing ? new Map([...then].filter(isCopy)) : undefined;
  };

  // Deleting the description, or the whole comment, lets more be inherited. It is a copy only if that adds nothing.
  const described = stripped(own);
  const undescribed = { ...described, description: own.description.slice(summaryOf(own).length) };
  const withDescription =
    own.description.some(isMarker) || isBlank(summaryOf(own)) ? undefined : copiesIf(undescribed);
  const leavesNothing = withDescription?.size === written.size && !undescribed.description.length;
  const isDescriptionCopy =
    withDescription?.has("description") &&
    (!leavesNothing || copiesIf(undescribed, true)?.size === written.size);
  const copies = (isDescriptionCopy ? withDescription : copiesIf(described)) ?? new Map<string, Text>();
  if (!isDescriptionCopy) copies.delete("description");
  for (const name of parameterPropertiesOf(page)) copies.delete(`@param ${name}`);

  return [...copies].flatMap(([field, text]) => {
    const [source, copy] = [firstOf(text, passageOf), firstOf(written.get(field) ?? [], passageOf)];
    return source && copy ? [{ page, field, source, copy }] : [];
  });
}

/** The docs with all but the description deleted. */
function stripped(own: Docs): Docs {
  const blank = (slot: Slot): Slot => ({ ...slot, text: [], properties: NO_PROPERTIES });
  return {
    ...own,
    parameters: own.parameters.map(blank),
    typeParameters: own.typeParameters.map(blank),
    tags: [],
  };
}

function shownFields(site: Site, view: View, docs: Docs): Fields {
  const fields: Fields = new Map();
  for (const [field, text] of fieldsOf(docs)) {
    const isTag = docs.tags.some(({ tag }) => tag === field);
    if (isTag || !isBlank(text))
      fields.set(field, [
        ...(fields.get(field) ?? []),
        ...(field === "@returns" ? withReturnTypeOf(site, view, text) : text),
      ]);
  }
  return fields;
}

/** The `@param` of a parameter property also documents the property. */
function parameterPropertiesOf({ subject }: Page): string[] {
  return parametersOf(subject).flatMap(({ name, declaration }) =>
    name && declaration && ts.isParameterPropertyDeclaration(declaration, declaration.parent) ? [name] : [],
  );
}

/** Line breaks do not count, but where a link leads does. */
function readsAlike(first: Text, second: Text): boolean {
  const essence = (text: Text): string =>
    sourceText(text).replace(/(?<!\n)[ \t]*\r?\n(?!\s*\n)[ \t]*| +/g, " ");
  const targets = (text: Text): string =>
    JSON.stringify(
      text
        .map((part) =>
          isLink(part) ? targetKey(part.target) : part.kind === "relative-link" ? part.target : undefined,
        )
        .filter((key) => key !== undefined),
    );
  return (
    essence(first) === essence(second) &&
    (targets(first) === targets(second) || first.some((part) => passageOf(part)?.namesNewType))
  );
}

function targetKey(target: unknown): string | undefined {
  return target instanceof ReflectionSymbolId ? `${target.packagePath} ${target.qualifiedName}` : undefined;
}
