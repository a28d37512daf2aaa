export { fillPages } from "./fill.js";
export { finishPages } from "./finish.js";
export { prepareComments, restoreOverwrittenAddenda } from "./prepare.js";
