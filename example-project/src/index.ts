export { retry } from "./decorators.js";
export { HttpStore } from "./http-store.js";
export { openMemoryStore } from "./memory-store.js";
export { Store } from "./store.js";
