// TypeDoc's contexts can reach the checker only while it converts a file, and there is none at all when it joins
// projects. The plugin works after both, and the ways to make a context for that are internal.

import { type Application, Context, type ProjectReflection, type TypeScript as ts } from "typedoc";

/** A project-wide context that keeps its program. */
export function contextFor(context: Context, program: ts.Program): Context {
  const copy = context.withScope(context.scope);
  copy.setActiveProgram(program);
  return copy;
}

/** A context with no program, so nothing may ask it for the checker. */
export function revivedContext({ converter }: Application, project: ProjectReflection): Context {
  return new Context(converter, [], project);
}
