import { TypeScript as ts } from "typedoc";
import { parentsOf } from "../../analyzer/heritage.js";
import { overloadsOf } from "../../analyzer/overloads.js";
import { parametersOf } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import type { ParameterDocs } from "../../model/docs.js";
import { destructure, withDefaults } from "../evaluator/destructuring.js";
import { evaluate } from "../evaluator/evaluate.js";
import { isUndefined, object, opaque, type Value } from "../evaluator/value.js";

/**
 * The defaults of a function's parameters, by name. A destructured parameter goes by its name in the docs,
 * and by the names in its pattern.
 */
export function defaultsOf(
  subject: Subject,
  parameterDocs: readonly ParameterDocs[],
  onlyIndex?: number,
): Map<string, Value> {
  const { compiler } = subject;
  const { implementation } = overloadsOf(subject);
  const defaults = parametersOf(subject).flatMap<[string, Value]>((parameter, index) => {
    // An overload has no defaults of its own.
    const implemented = implementation ? parametersOf(implementation)[index] : parameter;
    if ((onlyIndex ?? index) !== index || !implemented?.declaration) return [];
    if ((implemented.name ?? parameter.name) !== parameter.name) return [];
    const { name: pattern, initializer } = implemented.declaration;
    const given = initializer && evaluate(compiler, initializer);
    if (ts.isIdentifier(pattern)) return given ? [[pattern.text, given]] : [];
    const whole = withDefaults(compiler, pattern, given ?? object(new Map()));
    const locals = destructure(compiler, pattern, whole).filter(([, value]) => !isUndefined(value));
    const name = parameterDocs[index]?.name;
    return name ? [[name, whole], ...locals] : locals;
  });
  return new Map(defaults);
}

/**
 * The defaults that inherited text means. Where `read(n = 2)` overrides `read(size = 1)`, the parent's
 * `{@value size}` is 2.
 */
export function inheritedDefaultsOf(
  subject: Subject,
  source: Subject,
  onlyIndex?: number,
): Map<string, Value> {
  const defaults = parametersOf(source).flatMap<[string, Value]>(({ name, declaration }, index) => {
    if (!name || !declaration?.initializer || (onlyIndex ?? index) !== index) return [];
    const own = parametersOf(subject);
    const initializer = own.some((each) => each.name === name)
      ? undefined
      : own[index]?.declaration?.initializer;
    return [
      [
        name,
        initializer && parentsOf(subject).length ? evaluate(subject.compiler, initializer) : opaque(name),
      ],
    ];
  });
  return new Map(defaults);
}
