import { examplesIn, expectAsPrinted } from "../support/manual.js";
import { run } from "../support/npm.js";
import { writeProject } from "../support/project.js";

for (const page of ["docs/presets.md", "test/integration/recipes.md"]) {
  describe(`the example in ${page}, as printed,`, () => {
    for (const example of examplesIn(page).filter(({ blocks }) => blocks.sh)) {
      it(`works for ${example.title}`, () => {
        const compilerOptions = { experimentalDecorators: true, lib: ["es2022", "dom"] };
        const folder = writeProject(example.blocks.ts, {
          ...example.config,
          compilerOptions,
          excludeExternals: true,
        });
        run(`${example.blocks.sh.trim()} --ignore-scripts --legacy-peer-deps`, folder);
        return expectAsPrinted(example, folder);
      });
    }
  });
}
