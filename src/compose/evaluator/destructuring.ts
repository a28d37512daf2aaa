import { TypeScript as ts } from "typedoc";
import type { Compiler } from "../../analyzer/subject.js";
import { evaluate, evaluateProperty } from "./evaluate.js";
import { array, isUndefined, object, opaque, UNDEFINED, type Value } from "./value.js";

/** The names that a pattern such as `{ ttl = 60, keys: [first] }` declares, each with what it takes from a value. */
export function destructure(compiler: Compiler, pattern: ts.BindingName, whole: Value): [string, Value][] {
  if (ts.isIdentifier(pattern)) return [[pattern.text, whole]];
  const filled = withDefaults(compiler, pattern, whole);
  return elementsOf(pattern).flatMap(([key, { name, dotDotDotToken, initializer }]) => {
    const given = dotDotDotToken ? restOf(pattern, filled) : (evaluateProperty(filled, key) ?? UNDEFINED);
    return destructure(
      compiler,
      name,
      initializer && isUndefined(given) ? evaluate(compiler, initializer) : given,
    );
  });
}

/** An object with the defaults of the pattern that takes it apart. */
export function withDefaults(compiler: Compiler, pattern: ts.BindingName, value: Value): Value {
  if (value.kind !== "object" || !ts.isObjectBindingPattern(pattern)) return value;
  const properties = new Map(value.properties);
  for (const [key, { initializer }] of elementsOf(pattern)) {
    if (initializer && isUndefined(evaluateProperty(value, key) ?? UNDEFINED))
      properties.set(key, evaluate(compiler, initializer));
  }
  return object(properties, value.openCode);
}

/** Each element, with the key or index that it reads. */
function elementsOf(pattern: ts.BindingPattern): [string, ts.BindingElement][] {
  return pattern.elements.flatMap<[string, ts.BindingElement]>((element, index) => {
    if (!ts.isBindingElement(element)) return [];
    if (ts.isArrayBindingPattern(pattern)) return [[String(index), element]];
    const key = element.propertyName ?? element.name;
    return [["text" in key ? key.text : key.getText(), element]];
  });
}

function restOf(pattern: ts.BindingPattern, whole: Value): Value {
  const taken = elementsOf(pattern)
    .map(([key]) => key)
    .slice(0, -1);
  if (whole.kind === "array") return array(whole.items.slice(pattern.elements.length - 1));
  if (whole.kind === "object")
    return object(new Map([...whole.properties].filter(([key]) => !taken.includes(key))), whole.openCode);
  return opaque(pattern.elements.at(-1)?.getText() ?? "");
}
