import type { SiteIndex, View } from "../docs/view.js";
import { typeParameterNamesOf } from "../source/parameters.js";
import type { Subject } from "../source/subject.js";
import { markAll, passageOf } from "../text/passage.js";
import type { Text } from "../text/text.js";
import { runs } from "../util/lists.js";
import { differencesBetween } from "./differences.js";
import { listsBoth, rewriteMentions } from "./mentions.js";
import { mentions, outlineChecked, outlineShown } from "./outline.js";

/** Makes inherited `@returns` text name the return type of the declaration that it is now about. */
export function withReturnTypeOf(site: SiteIndex, view: View, text: Text): Text {
  if (!view.signature || !view.switches.returnTypes) return text;
  const rewritten = runs(text, passageOf).flatMap(([passage, parts]) => {
    const isInherited = passage && !passage.call && (passage.subject !== view.subject || view.isInherited);
    const now = isInherited ? rewriteFor(site, view, passage.subject, parts) : parts;
    const isSame = now.every(({ text }, index) => text === parts[index]?.text);
    return isSame || !passage ? parts : markAll(now, { ...passage, namesNewType: true });
  });
  return rewritten.every((part, index) => part === text[index]) ? text : rewritten;
}

function rewriteFor(site: SiteIndex, view: View, source: Subject, text: Text): Text {
  const {
    subject: { compiler },
    signature,
    returns,
  } = view;
  const [theirs, ours] = [site.replacedTypeOf(source), returns?.isReplaced ? returns.type : undefined];
  const [from, to] = [source.signature?.getReturnType(), signature?.getReturnType()];
  if (!from || !to || (from === to && !theirs && !ours)) return text;

  const differences = differencesBetween(
    theirs ? outlineShown(theirs) : outlineChecked(compiler, from),
    ours ? outlineShown(ours) : outlineChecked(compiler, to),
  );
  // A renamed type parameter of the function itself was dealt with when the text was inherited.
  for (const name of typeParameterNamesOf(source))
    if (differences.get(name)?.to.kind === "typeParameter") differences.delete(name);
  for (const [name, { to }] of differences) if (listsBoth(text, name, to.name)) differences.delete(name);
  const isParameterType = (name: string): boolean =>
    signature?.parameters.some((each) =>
      mentions(outlineChecked(compiler, compiler.checker.getTypeOfSymbol(each)), name),
    ) ?? false;
  return differences.size ? rewriteMentions(text, { differences, isParameterType }) : text;
}
