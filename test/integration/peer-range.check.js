import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { asDeveloped, copyOfProject, DEPENDENCIES, PEER_RANGE, run } from "../support/npm.js";
import { ROOT, writeFiles } from "../support/project.js";

const ENDS = {
  oldest: `typedoc@${PEER_RANGE.replace("^", "")} typescript@5.4`,
  newest: `"typedoc@${PEER_RANGE}" typescript@6.0`,
};

function versionsIn(folder) {
  const manifestOf = (name) =>
    JSON.parse(readFileSync(join(folder, "node_modules", name, "package.json"), "utf8"));
  return ["typedoc", "typescript"].map((name) => manifestOf(name).version).join();
}

describe("the peer range", () => {
  for (const [end, packages] of Object.entries(ENDS)) {
    it(`passes every test at its ${end} end: ${packages}`, function () {
      // Installed apart from the project, whose lock file and build step hold other versions.
      const installed = writeFiles({ "package.json": {} });
      run(
        `npm install ${packages} ${asDeveloped("mocha", "chai", "fast-check", ...DEPENDENCIES)}`,
        installed,
      );
      // `npm test` has just run on these very versions.
      if (versionsIn(installed) === versionsIn(ROOT)) this.skip();
      const folder = copyOfProject();
      cpSync(join(ROOT, "dist"), join(folder, "dist"), { recursive: true });
      cpSync(join(installed, "node_modules"), join(folder, "node_modules"), {
        recursive: true,
        verbatimSymlinks: true,
      });
      expect(run("npx mocha", folder)).to.match(/\d+ passing/);
    });
  }
});
