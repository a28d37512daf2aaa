export { dropRepeatedDescriptions, keepDecoratorTextFromOverrides, keepUnpairedBlank } from "./copying.js";
export { holdFalseWarnings } from "./false-warnings.js";
export { guardOwnText } from "./own-text-guard.js";
export { inheritDocs } from "./write.js";
