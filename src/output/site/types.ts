import type { AddendaValue } from "../../options/types.js";

/** One entry of `decorators` on a declaration or parameter in TypeDoc's JSON. */
export interface ListedDecorator {
  name: string;
  /** By parameter name. What JSON cannot hold is given as its name or its source text. */
  arguments: Record<string, AddendaValue>;
}
