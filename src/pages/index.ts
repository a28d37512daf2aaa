export { fillPages } from "./fill.js";
export { finishPages } from "./finish.js";
export { checkTagPlaces } from "./misplaced.js";
export { prepareComments, restoreOverwrittenAddenda } from "./prepare.js";
