import { examplesIn, expectAsPrinted } from "../support/manual.js";
import { run } from "../support/npm.js";
import { writeProject } from "../support/project.js";

describe("the recipe, as printed,", () => {
  for (const recipe of examplesIn("docs/recipes.md")) {
    it(`works for ${recipe.title}`, () => {
      const compilerOptions = { experimentalDecorators: true, lib: ["es2022", "dom"] };
      const folder = writeProject(recipe.blocks.ts, { ...recipe.config, compilerOptions });
      run(`${recipe.blocks.sh.trim()} --ignore-scripts`, folder);
      return expectAsPrinted(recipe, folder);
    });
  }
});
