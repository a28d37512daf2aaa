export { dropRepeatedDescriptions, keepDecoratorTextFromOverrides, keepUnpairedBlank } from "./copying.js";
export { guardOwnText } from "./own-text-guard.js";
export { inheritDocs } from "./write.js";
