import { from, type Templates } from "./helpers/read-arguments.js";

export const react: Templates = from("react", { memo: { wraps: "0" }, forwardRef: { wraps: "0" } });
