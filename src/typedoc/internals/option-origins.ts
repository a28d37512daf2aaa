// A relative path starts from the config file that gives it or, in `packages` mode, from each package. TypeDoc keeps
// either the path as it was given or the resolved one, and not both. So `Options.setValue` is wrapped, to note them.

import type { Options } from "typedoc";

/** The value of an option, as it was given. */
interface Given {
  readonly value: unknown;
  /** The directory of the config file that gave it, or else the current one. */
  readonly directory: string;
}

const given = new WeakMap<Options, Map<string, Given>>();

export function noteOptionOrigins(options: Options): void {
  const noted = new Map<string, Given>();
  given.set(options, noted);
  const setValue = options.setValue.bind(options);
  options.setValue = (name: string, value: unknown, directory?: string): void => {
    Reflect.apply(setValue, undefined, [name, value, directory]);
    noted.set(name, { value, directory: directory ?? process.cwd() });
  };
}

/** Nothing for the options of a package, which TypeDoc makes anew. */
export function originOfOption(options: Options, name: string): Given | undefined {
  return options.isSet(name) ? given.get(options)?.get(name) : undefined;
}
