export { renameMentions } from "./returns-text.js";
export { Substitution } from "./substitution.js";
