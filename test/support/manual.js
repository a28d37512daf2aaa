// An example in the manual is a section with a `ts` block. A `json` block there is its config.
// What it must give is in the same section: a table of fields, a `text` block of warnings, a `text info` block, or a block named for a file.
// A `js read.mjs` block is a script that reads the JSON, and prints the `text output` block.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { unescapeMarkdown } from "../../dist/model/escape-markdown.js";
import { convertIn } from "./build.js";
import { ROOT, writeFiles, writeProject } from "./project.js";

/** The options of the run that a table's column shows, if it shows one. */
function optionsFor(column) {
  const [, define] = /^With `--addendaDefine (.*)`$/.exec(column) ?? [];
  return define
    ? { addendaDefine: [define] }
    : { "TypeDoc alone": { plugin: [] }, "With the plugin": {} }[column];
}

export function textOf(page) {
  return readFileSync(join(ROOT, page), "utf8").replaceAll("\r\n", "\n");
}

export function sectionsOf(page) {
  return textOf(page)
    .split(/^(?=#+ )/m)
    .map((section) => ({
      title: /^#* ?(.*)/.exec(section)[1],
      blocks: blocksIn(section),
      rows: rowsIn(section),
    }));
}

export function examplesIn(page) {
  return sectionsOf(page)
    .filter(({ blocks }) => blocks.ts)
    .map((section) => ({ ...section, config: JSON.parse(section.blocks.json ?? "{}") }));
}

/** Writes an example's project. A `js` block is its config, in JavaScript. */
export function projectOf({ blocks, config }) {
  if (!blocks.js) return writeProject(blocks.ts, config);
  return writeProject({ "src/index.ts": blocks.ts, "own.mjs": blocks.js }, { extends: "./own.mjs" });
}

/** Checks everything that an example prints against a project that was written from it. */
export async function expectAsPrinted({ blocks, rows }, folder) {
  const files = Object.keys(blocks).filter((info) => info.startsWith("json "));
  const snapshot = blocks["text docs.snapshot.md"];
  expect(
    rows.length > 0 || files.length > 0 || Object.keys(blocks).some((info) => info.startsWith("text")),
    "the example shows a result",
  ).to.equal(true);

  const site = await convertIn(
    folder,
    snapshot && { addendaSnapshot: "docs.snapshot.md", addendaUpdate: true },
  );
  const logged = [...site.errors, ...site.warnings].map((line) => `${line.replace(/^\.\//, "")}\n`);
  expect(logged.join("")).to.equal(blocks.text ?? "");
  if (blocks["text info"]) expect(site.infos).to.include(blocks["text info"].trimEnd());
  if (snapshot)
    expect(
      readFileSync(join(folder, "docs.snapshot.md"), "utf8")
        .match(/.* · .*\n/g)
        .join(""),
    ).to.equal(snapshot);
  if (blocks["js read.mjs"]) {
    writeFiles({ "api.json": site.json(), "read.mjs": blocks["js read.mjs"] }, folder);
    expect(execFileSync(process.execPath, ["read.mjs"], { cwd: folder, encoding: "utf8" })).to.equal(
      blocks["text output"],
    );
  }
  for (const info of files) {
    const written = readFileSync(join(folder, info.split(" ")[1]), "utf8");
    expect(JSON.parse(written)).to.deep.equal(JSON.parse(blocks[info]));
  }
  for (const column of Object.keys(rows[0] ?? {}).filter(optionsFor)) {
    const built = await convertIn(folder, optionsFor(column));
    expect(rows.map((row) => cellFor(built, row))).to.deep.equal(rows.map((row) => row[column]));
  }
}

/** The first code block of each kind. */
function blocksIn(section) {
  const blocks = [...section.matchAll(/^`{3,}(\w.*)\n([^]*?)^```/gm)].map(([, info, code]) => [info, code]);
  return Object.fromEntries(blocks.reverse());
}

function rowsIn(section) {
  const [table = ""] = /^\| Declaration .*\n(\|.*\n)+/m.exec(section) ?? [];
  const cellsOf = (line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("\\|", "|"));
  const [header, , ...rows] = table.trim().split("\n").map(cellsOf);
  return rows.map((cells) => Object.fromEntries(cells.map((cell, index) => [header[index], cell])));
}

function cellFor(site, row) {
  const [path, field] = [row.Declaration, row.Field].map((cell) => cell.replaceAll("`", ""));
  if (field === "return type") return `\`${site.returnType(path)}\``;
  if (field === "group") return site.groupOf(path);
  const markdown = site.docs(path)[field] ?? "";
  return unescapeMarkdown(markdown.replaceAll(" ¶ ", "<br>").replace(/(\[.*?\])\(#.*?\)/g, "$1"));
}
