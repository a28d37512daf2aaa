import { from, type Templates } from "./helpers/build-templates.js";

export const react: Templates = from("react", { memo: { wraps: "0" }, forwardRef: { wraps: "0" } });
