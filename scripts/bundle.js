// Node takes about 100 ms to load the compiled files one by one, and 10 ms to load them joined.
// The separate files stay in dist for the tests, and are not packed.
import { rollup } from "rollup";
import { lowerSpreads } from "./lower-spreads.js";

const bundle = await rollup({
  input: "dist/index.js",
  plugins: [lowerSpreads],
  external: ["typedoc", "markdown-it", /^node:/],
});
await bundle.write({ file: "dist/index.js", format: "es" });
