import { TypeScript as ts } from "typedoc";
import { isClassLike, type Heritage } from "../../source/heritage.js";
import type { Subject } from "../../source/subject.js";
import type { Slot } from "../docs/docs.js";
import { areCalledAlike } from "../docs/grants.js";
import type { Source } from "../sources/plan.js";

/** For each own slot, the source's slot that means the same, if there is one. */
export type Matches = readonly (Slot | undefined)[];

type Matcher = (own: readonly Slot[], theirs: readonly Slot[]) => Matches;

export function matchParameters(
  subject: Subject,
  source: Source,
  own: readonly Slot[],
  theirs: readonly Slot[],
): Matches {
  return areCalledAlike(subject, source.subject) ? matcherFor(subject, source)(own, theirs) : [];
}

export function matchTypeParameters(
  subject: Subject,
  source: Source,
  own: readonly Slot[],
  theirs: readonly Slot[],
): Matches {
  return (source.via && isClassLike(subject) ? byTypeArguments(source.via) : matcherFor(subject, source))(
    own,
    theirs,
  );
}

function matcherFor({ node }: Subject, { kind }: Source): Matcher {
  if (kind === "target" || kind === "wrapped") return byNameThenPosition;
  return kind === "parent" && !ts.isConstructorDeclaration(node) ? byPosition : byName;
}

const byName: Matcher = (own, theirs) =>
  own.map(({ name }) => (name ? theirs.find((slot) => slot.name === name) : undefined));

/** What is said of a list of arguments is not true of one among several. */
const byPosition: Matcher = (own, theirs) =>
  own.map(({ isRest }, index) => {
    const slot = theirs[index];
    const areBothLast = index === own.length - 1 && index === theirs.length - 1;
    return slot?.isRest === isRest || areBothLast ? slot : undefined;
  });

export const byNameThenPosition: Matcher = (own, theirs) => {
  const placed = own.length === theirs.length ? byPosition(own, theirs) : [];
  const isUnused = (slot: Slot | undefined): boolean =>
    !own.some(({ name }) => name !== undefined && name === slot?.name);
  return byName(own, theirs).map(
    (slot, index) => slot ?? (isUnused(placed[index]) ? placed[index] : undefined),
  );
};

/** In `class Names<K> extends Table<number, K>`, K is the base's second type parameter. */
function byTypeArguments({ node }: Heritage): Matcher {
  const passed = node.typeArguments?.map((argument) => argument.getText()) ?? [];
  return (own, theirs) => own.map(({ name = "" }) => theirs[passed.indexOf(name)]);
}
