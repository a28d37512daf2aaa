import type { Reflection, SignatureReflection } from "typedoc";
import type { Site } from "../../site/site.js";
import { typeParameterNamesOf } from "../../source/parameters.js";
import type { Subject } from "../../source/subject.js";
import { markAll, passageOf, type Part } from "../../text/passage.js";
import type { Text } from "../../text/text.js";
import { classOf, isInheritedCopy, signatureOf } from "../../typedoc/reflections.js";
import { runs } from "../../util/lists.js";
import { differencesBetween } from "./differences.js";
import { rewriteMentions } from "./mentions.js";
import { mentions, named, outlineChecked, outlineShown, type Outline } from "./outline.js";

/** Makes each inherited `@returns` name the return type of the page that it is on. */
export function renameMentions(site: Site): void {
  for (const page of site.reflectionsWith("returnTypes")) {
    const tag = page.comment?.getTag("@returns");
    if (tag) tag.content = withPageReturnType(site, page, tag.content);
  }
}

export function withPageReturnType(site: Site, page: Reflection, text: Text): Part[] {
  const [signature, own] = [signatureOf(page), site.subjectAround(page)];
  if (!signature || !own || !site.switchesAt(page).returnTypes) return [...text];
  return runs(text, passageOf).flatMap(([passage = { subject: own, tag: "@returns" }, parts]) => {
    const isInherited = passage.subject !== own || isInheritedCopy(page);
    const rewritten =
      isInherited && !passage.call ? rewriteFor(site, signature, passage.subject, parts) : parts;
    const isSame = rewritten.every(({ text }, index) => text === parts[index]?.text);
    return isSame ? parts : markAll(rewritten, { namesNewType: true, ...passage });
  });
}

function rewriteFor(site: Site, page: SignatureReflection, source: Subject, text: Text): Text {
  const self = selfOn(page);
  const differences = differencesBetween(returnTypeOf(site, source), outlineShown(page.type, self));
  // A renamed type parameter of the function itself was dealt with when the text was inherited.
  for (const name of typeParameterNamesOf(source))
    if (differences.get(name)?.to.kind === "typeParameter") differences.delete(name);
  const isParameterType = (name: string): boolean =>
    page.parameters?.some(({ type }) => mentions(outlineShown(type, self), name)) ?? false;
  return differences.size ? rewriteMentions(text, { differences, isParameterType }) : text;
}

function returnTypeOf(site: Site, source: Subject): Outline {
  const home = site.homeOf(source)?.reflection;
  const shown = home && signatureOf(home);
  if (shown || !source.signature) return outlineShown(shown?.type, shown && selfOn(shown));
  return outlineChecked(source.compiler.checker, source.signature.getReturnType());
}

function selfOn(page: Reflection): Outline | undefined {
  const owner = classOf(page);
  return owner && named(owner.name, [], owner);
}
