import { from, type Templates } from "./shared/reading.js";

export const react: Templates = from("react", { memo: { wraps: "0" }, forwardRef: { wraps: "0" } });
