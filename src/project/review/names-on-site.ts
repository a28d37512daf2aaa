import { type Reflection, ReflectionKind, type SignatureReflection } from "typedoc";
import { declarationOf } from "../../typedoc/reflections.js";
import { groupBy } from "../../utils/lists.js";
import { memoize } from "../../utils/memoize.js";
import type { DocumentedReflection } from "../documented-reflection.js";

/**
 * A name for each reflection that tells it from all others, and that stays the same as code is moved or added:
 * `Store.read`, `Store.open (static)`, `Store.size (setter)`, and for an overload `Store.read(path: string)`.
 */
export function namesOnSite(all: readonly DocumentedReflection[]): Map<DocumentedReflection, string> {
  const counts = new Map<string, number>();
  return new Map(
    all.map((documented) => {
      const { reflection } = documented;
      const name = `${pathOf(reflection) || reflection.name}${qualifiersOf(reflection)}`.replace(/\s+/g, " ");
      // `{ id: string } | { id: number }` has two members that nothing else tells apart.
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      return [documented, count > 1 ? `${name} (${count})` : name];
    }),
  );
}

const pathOf = memoize((reflection: Reflection): string => {
  const { parent, name } = reflection;
  if (!parent) return "";
  const outer = pathOf(parent);
  if (reflection.isSignature()) return outer + parameterListOf(reflection);
  if (name === "__type") return parent.isSignature() ? `${outer}.(result)` : outer;
  return outer ? `${outer}.${name}` : name;
});

/** Only overloads need one, so a sole signature keeps its name when it gains a parameter. */
function parameterListOf(signature: SignatureReflection): string {
  const { parent, parameters = [], typeParameters = [] } = signature;
  const { signatures = [] } = parent;
  if (signature.kindOf(ReflectionKind.IndexSignature)) return "[]";
  if (signatures.length < 2)
    return signatures.length && !parent.kindOf(ReflectionKind.FunctionOrMethod | ReflectionKind.Constructor)
      ? "()"
      : "";
  const constraints = typeParameters.flatMap(({ name, type }) =>
    type ? `${name} extends ${type.toString()}` : [],
  );
  const list = parameters.map(
    ({ name, flags, type }) =>
      `${flags.isRest ? "..." : ""}${name}${flags.isOptional ? "?" : ""}: ${type?.toString() ?? "any"}`,
  );
  const text = `${constraints.length ? `<${constraints.join(", ")}>` : ""}(${list.join(", ")})`;
  return withoutPaths(text);
}

/** The compiler prints a module as `import("/home/me/src/store")`. */
export function withoutPaths(type: string): string {
  return type.replace(/(?<=(?:import\(|typeof )")[^"]*\//g, "");
}

function qualifiersOf(reflection: Reflection): string {
  const declaration = declarationOf(reflection);
  const { parent, name, kind, flags } = declaration;
  // `class Widget` and `namespace Widget`
  const sharesName =
    parent?.kindOf(ReflectionKind.ExportContainer) &&
    !declaration.kindOf(ReflectionKind.Class | ReflectionKind.Function) &&
    repeatedNamesIn(parent).has(name);
  const qualifiers = [
    flags.isStatic && "static",
    reflection.kindOf(ReflectionKind.SetSignature) && "setter",
    sharesName && ReflectionKind[kind].toLowerCase(),
    // The comment on a function that has overloads, or several declarations.
    reflection.kindOf(ReflectionKind.FunctionOrMethod | ReflectionKind.Constructor) && "as a whole",
  ].filter(Boolean);
  return qualifiers.length ? ` (${qualifiers.join(", ")})` : "";
}

const repeatedNamesIn = memoize((parent: Reflection): ReadonlySet<string> => {
  const children = parent.isProject() || parent.isDeclaration() ? parent.children : undefined;
  return new Set(
    [...groupBy(children ?? [], ({ name }) => name)].flatMap(([name, all]) => (all.length > 1 ? name : [])),
  );
});
