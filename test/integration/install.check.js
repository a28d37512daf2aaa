import { createRequire } from "node:module";
import { join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { TAGS } from "../../dist/typedoc/plugin-tags.js";
import { readPages } from "../support/html.js";
import { examplesIn, sectionsOf, textOf } from "../support/manual.js";
import { asDeveloped, copyOfProject, packed, run } from "../support/npm.js";
import { COMPILER_OPTIONS, writeFiles } from "../support/project.js";

/** Follows the README in a new project, with the plugin taken from somewhere other than the registry. */
function expectReadmeWorks(source) {
  const [{ blocks }] = examplesIn("README.md");
  const folder = writeFiles({
    "package.json": { name: "sample", private: true },
    "tsconfig.json": { compilerOptions: COMPILER_OPTIONS },
    "src/index.ts": blocks.ts,
  });
  const [install, ...rest] = blocks.sh.trim().split("\n");
  run(install.replace("typedoc-plugin-addenda", `"${source}"`), folder);
  expect(run(rest.join(" && "), folder)).not.to.include("warning");
  const pages = readPages(join(folder, "site"));
  expect(pages.textOf(pages.commentOf("classes/HttpStore.html", "remove"))).to.equal(
    "Removes a value.\nSends one request.\nTried up to 3 times.\n",
  );
}

describe("the package", () => {
  it("installs from its tarball, and runs as the README says", () => expectReadmeWorks(packed()));

  it("installs from a git URL, and runs as the README says", () => {
    const repository = copyOfProject();
    const author = "-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false";
    run(`git init && git add . && git ${author} commit -m copy`, repository);
    expectReadmeWorks(`git+${pathToFileURL(repository).href}`);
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
      "package.json",
      "tsdoc.json",
    ]);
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
