import { createRequire } from "node:module";
import { join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { TAGS } from "../../dist/typedoc/plugin-tags.js";
import { Editor } from "../support/editor.js";
import { readPages } from "../support/html.js";
import { examplesIn, sectionsOf, textOf } from "../support/manual.js";
import { asDeveloped, copyOfProject, packed, run } from "../support/npm.js";
import { writeFiles } from "../support/project.js";

/**
 * Follows the README in an empty folder. The plugin is taken from somewhere other than the registry, and the project's
 * own compiler has the given version.
 */
function expectReadmeWorks(source, typescript) {
  const [{ blocks }] = examplesIn("README.md");
  const folder = writeFiles({ "src/index.ts": blocks.ts });
  const [create, install, build] = [...textOf("README.md").matchAll(/^```sh\n([^]*?)^```/gm)].map(
    ([, lines]) => lines,
  );
  const follow = (lines) => run(lines.trim().replaceAll("\n", " && "), folder);
  follow(create.replace("--save-dev typescript", `$&@${typescript}`));
  follow(install.replace("typedoc-plugin-addenda", `"${source}"`));
  expect(follow(build)).not.to.include("warning");

  expect(run("npx tsc --version", folder)).to.include(`Version ${typescript}`);
  const pages = readPages(join(folder, "site"));
  expect(pages.textOf(pages.commentOf("classes/HttpStore.html", "remove"))).to.equal(
    "Removes a value.\nSends one request.\nTried up to 3 times.\n",
  );
  expect(new Editor(join(folder, "dist/index.js")).docs("new HttpStore().remove()")).to.deep.equal({
    description: "Removes a value. ¶ Sends one request. ¶ Tried up to 3 times.",
    "@param key": "The key to look up.",
  });
}

/** A project that has the tarball as a plain dependency. */
function installed() {
  const folder = writeFiles({ "package.json": { type: "module" } });
  run(`npm install ${asDeveloped("typedoc", "typescript", "@types/node")} "${packed()}"`, folder);
  return folder;
}

describe("the package", () => {
  for (const typescript of ["7", "6"])
    it(`installs from its tarball, and runs as the README says, on TypeScript ${typescript}`, () =>
      expectReadmeWorks(packed(), typescript));

  it("installs from a git URL, and runs as the README says", () => {
    const repository = copyOfProject();
    const author = "-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false";
    run(`git init && git add . && git ${author} commit -m copy`, repository);
    expectReadmeWorks(`git+${pathToFileURL(repository).href}`, "7");
  });

  const packedFiles = () =>
    run(`tar -tzf "${packed()}"`)
      .trim()
      .split(/\r?\n/)
      .map((file) => file.replace("package/", ""));

  it("holds only what users need", () => {
    expect(packedFiles().filter((file) => !/^(dist\/.+\.d\.ts|docs\/.+)$/.test(file))).to.have.members([
      "LICENSE",
      "README.md",
      "dist/index.js",
      "dist/index.js.map",
      "package.json",
      "tsdoc.json",
    ]);
  });

  it("holds the declaration files that its types reach, and no others", () => {
    const folder = writeFiles({ "use.ts": 'import "typedoc-plugin-addenda";' }, installed());
    const listed = run(
      "npx tsc use.ts --noEmit --module nodenext --types node --lib esnext,dom --listFiles",
      folder,
    );
    const reached = listed.match(/(?<=node_modules\/typedoc-plugin-addenda\/).*\.d\.ts/g);
    expect(packedFiles().filter((file) => file.endsWith(".d.ts"))).to.have.members(reached);
  });

  it("gives stack traces that point into its sources", () => {
    const script = `import { load } from "typedoc-plugin-addenda";
      try { load(); } catch ({ stack }) { console.log(stack); }`;
    const stack = run("node --enable-source-maps fault.js", writeFiles({ "fault.js": script }, installed()));
    const [, line] = /at load .*src[\\/]index\.ts:(\d+)/.exec(stack);
    expect(textOf("src/index.ts").split("\n")[line - 1]).to.include("new Writers(app)");
  });

  it("holds every file that its README and manual link to", () => {
    const files = packedFiles();
    const linked = files
      .filter((file) => file.endsWith(".md"))
      .flatMap((page) =>
        [...textOf(page).matchAll(/\]\((?!\w+:)([^)#]+)/g)].map(([, path]) => posix.join(page, "..", path)),
      );
    expect(linked).to.include("docs/options.md");
    expect(linked.filter((file) => !files.includes(file))).to.deep.equal([]);
  });

  it("is clean by publint", () => {
    const folder = writeFiles({ "package.json": {} });
    run("npm install publint@0.3.25", folder);
    expect(run(`npx publint run --strict "${packed()}"`, folder)).to.include("All good");
  });

  it("has a tsdoc.json that TSDoc's own loader extends, as the manual says", () => {
    const [config] = sectionsOf("docs/builds.md").flatMap(({ blocks }) => blocks["json tsdoc.json"] ?? []);
    const folder = writeFiles({ "package.json": {}, "tsdoc.json": config });
    const tsdoc = "@microsoft/tsdoc@0.17.1 @microsoft/tsdoc-config@0.18.3";
    run(`npm install ${tsdoc} ${asDeveloped("typedoc", "typescript")} "${packed()}"`, folder);
    const require = createRequire(join(folder, "package.json"));
    const { TSDocConfiguration, TSDocParser } = require("@microsoft/tsdoc");
    const file = require("@microsoft/tsdoc-config").TSDocConfigFile.loadForFolder(folder);
    expect(file.hasErrors, file.getErrorSummary()).to.equal(false);

    const uses = [
      ...TAGS.inline.map((tag) => `{${tag} x}`),
      ...TAGS.block.map((tag) => `${tag} x`),
      ...TAGS.modifier,
    ];
    const configuration = new TSDocConfiguration();
    const complaints = () =>
      new TSDocParser(configuration).parseString(`/** ${uses.join(" ")} */`).log.messages;
    expect(complaints()).to.have.length(uses.length);
    file.configureParser(configuration);
    expect(complaints().map(String)).to.deep.equal([]);
  });
});
