export {
  dropRepeatedDescriptions,
  keepDecoratorTextFromOverrides,
  keepUnpairedBlank,
} from "./writing/copying.js";
export { holdFalseWarnings } from "./writing/false-warnings.js";
export { guardOwnText } from "./writing/own-text-guard.js";
export { inheritDocs } from "./writing/write.js";
