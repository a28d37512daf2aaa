import { TypeScript as ts } from "typedoc";
import { parentsOf } from "../../analyzer/heritage.js";
import { overloadsOf } from "../../analyzer/overloads.js";
import { parametersOf } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import type { ParameterDocs } from "../../model/docs.js";
import { destructure, withDefaults } from "../evaluator/destructuring.js";
import { evaluate } from "../evaluator/evaluate.js";
import { isUndefined, object, opaque, type Value } from "../evaluator/value.js";

/** The defaults of a function's parameters, by name. A destructured one goes by its name in the docs, and by those in its pattern. */
export function defaultsOf(
  subject: Subject,
  slots: readonly ParameterDocs[],
  only?: number,
): Map<string, Value> {
  const { compiler } = subject;
  const { implementation } = overloadsOf(subject);
  const defaults = parametersOf(subject).flatMap<[string, Value]>((parameter, index) => {
    // An overload has no defaults of its own.
    const real = implementation ? parametersOf(implementation)[index] : parameter;
    if ((only ?? index) !== index || !real?.declaration || (real.name ?? parameter.name) !== parameter.name)
      return [];
    const { name: pattern, initializer } = real.declaration;
    const given = initializer && evaluate(compiler, initializer);
    if (ts.isIdentifier(pattern)) return given ? [[pattern.text, given]] : [];
    const whole = withDefaults(compiler, pattern, given ?? object(new Map()));
    const locals = destructure(compiler, pattern, whole).filter(([, value]) => !isUndefined(value));
    const name = slots[index]?.name;
    return name ? [[name, whole], ...locals] : locals;
  });
  return new Map(defaults);
}

/** Inherited text names a parameter as its author did, and means the default of the heir's in that place. */
export function inheritedDefaultsOf(heir: Subject, author: Subject, only?: number): Map<string, Value> {
  const defaults = parametersOf(author).flatMap<[string, Value]>(({ name, declaration }, index) => {
    if (!name || !declaration?.initializer || (only ?? index) !== index) return [];
    const own = parametersOf(heir);
    const initializer = own.some((each) => each.name === name)
      ? undefined
      : own[index]?.declaration?.initializer;
    return [
      [name, initializer && parentsOf(heir).length ? evaluate(heir.compiler, initializer) : opaque(name)],
    ];
  });
  return new Map(defaults);
}
