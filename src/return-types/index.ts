export { renameMentions } from "./mentions/returns-text.js";
export { Substitution } from "./substitution/substitution.js";
