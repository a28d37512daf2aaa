// With no output named, TypeDoc's command still renders to `docs`, while a script may render nothing. There is no
// public way to tell the two apart, but only the command reads its options from arguments.

import { type Application, ArgumentsReader } from "typedoc";

export function isRunByCommand({ options }: Application): boolean {
  const readers: unknown = Reflect.get(options, "_readers");
  return Array.isArray(readers) && readers.some((reader) => reader instanceof ArgumentsReader);
}
