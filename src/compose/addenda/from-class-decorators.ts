import { TypeScript as ts } from "typedoc";
import { classAndBases } from "../../analyzer/class-members.js";
import { decoratorCallsOf } from "../../analyzer/decorator-and-wrapper-calls.js";
import { isImplementation } from "../../analyzer/overloads.js";
import type { Subject } from "../../analyzer/subject.js";
import { hasModifier } from "../../analyzer/syntax.js";
import { groupBy } from "../../utils/lists.js";
import { memoize } from "../../utils/memoize.js";
import { appendingAmong } from "./composed-decorators.js";
import { type FunctionAddendum, runFunction } from "./template-functions/run.js";

/** What the decorators of a class and of its bases send to one of its members, as `inputs: ["size"]` does in Angular. */
export function addendaFromClass(owner: Subject | undefined, member: Subject): readonly FunctionAddendum[] {
  const addenda = owner && member.container ? memberAddendaIn(owner).get(member.ownName) : undefined;
  if (!addenda || hasModifier(member.node, ts.SyntaxKind.StaticKeyword) || isImplementation(member))
    return [];
  // A getter and its setter are one member, and the text shows once.
  const isSecondAccessor =
    ts.isAccessor(member.node) && member.compiler.subjects(member.symbol)[0] !== member;
  return isSecondAccessor ? [] : addenda;
}

const memberAddendaIn = memoize((owner: Subject): ReadonlyMap<string | undefined, FunctionAddendum[]> => {
  const { addendaTemplates, addendaPresets } = owner.compiler.conversion.settings;
  const classes = addendaPresets.length || Object.keys(addendaTemplates).length ? classAndBases(owner) : [];
  const addenda = classes.flatMap((each) => {
    const calls = appendingAmong(decoratorCallsOf(each));
    // A function's failure is reported where its class's own docs are composed.
    return calls.flatMap((call) =>
      runFunction(call, calls, { node: each.node, isParameter: false, owner }, []),
    );
  });
  return groupBy(addenda, ({ member }) => member);
});
