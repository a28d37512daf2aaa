import type { AddendaTemplate } from "../../options/types.js";
import { from, type Templates } from "./helpers/build-templates.js";
import { numberOf } from "./helpers/read-arguments.js";

/** `lodash-es` and `lodash.debounce` take their typings from `lodash`, so these keys cover them too. */
export const lodash: Templates = from("lodash", {
  debounce: timed("Debounced"),
  throttle: timed("Throttled"),
  memoize: { wraps: "func", appends: "Results are cached." },
  once: { wraps: "func", appends: "Runs only once; later calls return the first result." },
});

function timed(how: string): AddendaTemplate {
  return {
    wraps: "func",
    // In `lodash/fp`, `debounce(20)` is not yet a debounced function.
    appends: ({ named: { func, wait } }) =>
      func && {
        text: [how, Boolean(numberOf(wait)) && { markdown: " with a wait of {@value wait duration}" }, "."],
      },
  };
}
