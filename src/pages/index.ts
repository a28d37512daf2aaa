export { finishPage, pagesInWork } from "./finish.js";
export { prepareComments, restoreOverwrittenAddenda } from "./prepare.js";
