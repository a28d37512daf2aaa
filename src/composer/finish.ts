import { TypeScript as ts } from "typedoc";
import { dropStrayDirectives, placeAddenda, withSent } from "../addenda/place.js";
import { mapSlot, mapTags, type Docs, type Slot, type Tag } from "../docs/docs.js";
import type { Call } from "../source/calls.js";
import { passageOf } from "../text/passage.js";
import type { Text } from "../text/text.js";
import { firstOf } from "../util/lists.js";
import { fillValues } from "../values/printing/fill.js";
import type { Setting } from "../values/use.js";

/** Places the addenda and prints the values in each field. A field with neither stays the same object. */
export function finishDocs(setting: Setting, docs: Docs): Docs {
  const sent: Tag[] = [];
  const description = finishText(setting, docs.description, sent);
  const tags = mapTags(docs.tags, (text) => placeAddenda(setting, text, sent));
  return {
    description,
    parameters: docs.parameters.map((slot, parameter) => finishSlot({ ...setting, parameter }, slot)),
    typeParameters: docs.typeParameters.map((slot) => finishSlot(setting, slot)),
    tags: finishTags(setting, withSent(tags, sent)),
    modifiers: docs.modifiers,
  };
}

/** `sent` takes the addenda that go to a block tag. */
export function finishText(setting: Setting, text: Text, sent: Tag[] = [], tag?: string): Text {
  return dropStrayDirectives(setting, fillValues(setting, placeAddenda(setting, text, sent), tag));
}

function finishTags(setting: Setting, tags: readonly Tag[]): readonly Tag[] {
  return mapTags(tags, (text, tag) => finishText(setting, text, [], tag));
}

function finishSlot(setting: Setting, slot: Slot): Slot {
  const sent: Tag[] = [];
  const finished = mapSlot(slot, (text) => finishText(setting, text, sent));
  // What the decorators of a parameter property send to a tag goes to the property.
  const forParameter = sent.filter(({ text }) => !isOnParameterProperty(firstOf(text, passageOf)?.call));
  return forParameter.length
    ? { ...finished, tags: finishTags(setting, withSent(finished.tags ?? [], forParameter)) }
    : finished;
}

function isOnParameterProperty(call: Call | undefined): boolean {
  const node = call && ts.findAncestor(call.node, ts.isParameter);
  return node !== undefined && ts.isParameterPropertyDeclaration(node, node.parent);
}
