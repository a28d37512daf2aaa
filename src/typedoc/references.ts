import { Reflection, type Converter, type InlineTagDisplayPart } from "typedoc";

/** What a declaration reference such as `Lexer#next` or `parse:1` names on the site. TypeDoc may read only its start. */
export function findOnSite(
  converter: Converter,
  reference: string,
  from: Reflection,
): { found: Reflection; isPartial: boolean } | undefined {
  const { target, text } = resolveLink(
    converter,
    { kind: "inline-tag", tag: "@link", text: `${reference} | label` },
    from,
  );
  return target instanceof Reflection ? { found: target, isPartial: text !== "label" } : undefined;
}

export function resolveLink(
  converter: Converter,
  link: InlineTagDisplayPart,
  from: Reflection,
): InlineTagDisplayPart {
  const [resolved] = converter.resolveLinks([{ ...link, text: link.text.trim() }], from);
  return resolved?.kind === "inline-tag" ? resolved : link;
}
