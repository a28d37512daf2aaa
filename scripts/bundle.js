// Node takes about 100 ms to load the compiled files one by one, and 10 ms to load them joined.
// The separate files stay in dist for the tests, and are not packed.
import { readFileSync } from "node:fs";
import { rollup } from "rollup";
import { lowerSpreads } from "./lower-spreads.js";

/** Gives Rollup the compiler's source maps, so that the bundle's map leads to the TypeScript. */
const compiled = {
  name: "compiled",
  load: (path) => ({
    code: readFileSync(path, "utf8").replace(/^\/\/# sourceMappingURL=.*/m, ""),
    map: readFileSync(`${path}.map`, "utf8"),
  }),
};

const bundle = await rollup({
  input: "dist/index.js",
  plugins: [compiled, lowerSpreads],
  external: ["typedoc", "markdown-it", /^node:/],
});
await bundle.write({ file: "dist/index.js", format: "es", sourcemap: true });
