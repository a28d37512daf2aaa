// When TypeDoc joins projects it parses the root's readme and documents, but begins no conversion and makes no
// context. Filling in their values needs one, and its constructor is internal.
import { Context, type Application, type ProjectReflection } from "typedoc";

/** A context with no program, so nothing may ask it for the checker. */
export function revivedContext({ converter }: Application, project: ProjectReflection): Context {
  return new Context(converter, [], project);
}
