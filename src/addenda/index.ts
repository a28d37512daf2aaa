export { appendTemplates, findApplied } from "./applied.js";
export { adoptCommentBelowDecorator } from "./below-decorator.js";
export { storeDecorators } from "./decorator-json.js";
export { listDecorators, listUses } from "./decorator-lists.js";
export { addStandIns } from "./stand-ins.js";
export { checkWrappersOnSite } from "./wraps-tag.js";
