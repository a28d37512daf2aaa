import { ReflectionSymbolId, TypeScript as ts } from "typedoc";
import { composerOf } from "../inheritance/composing/compose.js";
import { NO_PROPERTIES, summaryOf, type Docs, type Slot } from "../inheritance/docs/docs.js";
import { withPageReturnType } from "../return-types/mentions/returns-text.js";
import type { Entry, Site } from "../site/site.js";
import { parametersOf } from "../source/parameters.js";
import { passageOf } from "../text/passage.js";
import { isBlank, isLink, isMarker, sourceText, type Text } from "../text/text.js";
import { firstOf, unique } from "../util/lists.js";
import { placeOf, sourceName, targetName } from "./rows.js";
import type { ReportedCopy } from "./types.js";

type Fields = Map<string, Text>;

/** The own fields of a declaration that could be deleted with no change to the site. */
export function copiesOn(site: Site, entry: Entry): ReportedCopy[] {
  const { subject, reflection } = entry;
  const isCandidate =
    site.switchesAt(reflection).inherit &&
    site.homeOf(subject) === entry &&
    !subject.isInDependency &&
    !ts.isParameter(subject.node);
  if (!isCandidate || !subject.comment) return [];
  const { own, docs, plan } = composerOf(site).compose(subject);
  if (!plan.sources.length) return [];

  const shown = (each: Docs): Fields => fieldsOf(site, entry, each);
  const [written, now] = [shown(own), shown(docs)];
  const copiesIf = (stripped: Docs, isUncommented = false): Fields | undefined => {
    const supposed = composerOf(site).suppose(subject, stripped, isUncommented);
    const then = shown(supposed);
    const addsNothing =
      [...then.keys()].every((field) => now.has(field)) &&
      supposed.modifiers.every((tag) => !site.rules.shows(tag) || docs.modifiers.includes(tag));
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
  for (const name of parameterPropertiesOf(entry)) copies.delete(`@param ${name}`);

  return [...copies].flatMap(([field, text]) => {
    const [source, copy] = [firstOf(text, passageOf), firstOf(written.get(field) ?? [], passageOf)];
    return source && copy
      ? [{ target: targetName(site, reflection), field, source: sourceName(source), ...placeOf(copy) }]
      : [];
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

function fieldsOf(site: Site, { reflection }: Entry, docs: Docs): Fields {
  const slots = (tag: string, list: readonly Slot[]): [string, Text][] =>
    list.flatMap(({ name = "", text, properties }) => [
      [`${tag} ${name}`, text],
      ...[...properties].map(([path, each]): [string, Text] => [`${tag} ${name}.${path}`, each]),
    ]);
  const tags = unique(docs.tags.map(({ tag }) => tag))
    .filter((tag) => site.rules.shows(tag))
    .map((name): [string, Text] => {
      const text = docs.tags.filter(({ tag }) => tag === name).flatMap((each) => each.text);
      return [name, name === "@returns" ? withPageReturnType(site, reflection, text) : text];
    });
  const fields: [string, Text][] = [
    ["description", docs.description],
    ...slots("@param", docs.parameters),
    ...slots("@typeParam", docs.typeParameters),
  ];
  return new Map([...fields.filter(([, text]) => !isBlank(text)), ...tags]);
}

/** The `@param` of a parameter property also documents the property. */
function parameterPropertiesOf({ subject }: Entry): string[] {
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
