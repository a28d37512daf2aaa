import { readdirSync, readFileSync, rmSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { convertIn } from "./build.js";
import { COMPILER_OPTIONS, writeProject } from "./project.js";

/** Parsing TypeScript's own lib is most of the work, so all services share it. */
const registry = ts.createDocumentRegistry();

/** Writes a project, builds `dist` and rewrites it. Any warning fails the test, and so does any harm to a file. */
export async function rewrite(source, options) {
  return rewriteIn(compile(writeProject(source, options)));
}

/** The same for a project that is built. Gives an editor that is open on the entry's declaration file. */
export async function rewriteIn(folder, { entry = "dist/index.js", ...overrides } = {}) {
  const run = async () => {
    const site = await convertIn(folder, { addendaDeclarations: ["dist"], ...overrides });
    expect([...site.errors, ...site.warnings]).to.deep.equal([]);
    return site;
  };
  const built = filesIn(folder);
  const site = await run();
  const rewritten = filesIn(folder);
  expect(codeIn(rewritten), "all but the comments").to.deep.equal(codeIn(built));
  await run();
  expect(filesIn(folder), "the files after a second run").to.deep.equal(rewritten);
  return Object.assign(new Editor(join(folder, entry)), { folder, site, built, rewritten });
}

/** Builds `dist` from `src` as `tsc` does, with declaration maps. */
export function compile(folder, overrides) {
  const { config } = ts.readConfigFile(join(folder, "tsconfig.json"), ts.sys.readFile);
  const emit = { declaration: true, declarationMap: true, emitDeclarationOnly: true, noEmit: false };
  Object.assign(config.compilerOptions, emit, { rootDir: "src", outDir: "dist" }, overrides);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  rmSync(join(folder, "dist"), { recursive: true, force: true });
  serviceFor(fileNames, options).getProgram().emit(undefined, ts.sys.writeFile);
  return folder;
}

/** The text of each declaration file and map that is built in a folder, by its path there. */
export function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => /(^|\/)dist\/.*\.d\.[cm]?ts(\.map)?$/.test(path) && !path.includes("node_modules"));
  return Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}

/** Each file's tokens, with the place in the sources to which its map leads from each. */
export function codeIn(files) {
  const declarations = Object.keys(files).filter((path) => !path.endsWith(".map"));
  return Object.fromEntries(declarations.map((path) => [path, tokensIn(files[path], files[`${path}.map`])]));
}

export function tokensIn(text, map = inlineMapIn(text)) {
  const file = ts.createSourceFile("file.d.ts", text.replace(/^\uFEFF/, ""), ts.ScriptTarget.Latest, true);
  const places = map && new SourceMap(JSON.parse(map));
  const tokensOf = (node) => {
    if (ts.isJSDoc(node) || node === file.endOfFileToken) return [];
    if (!ts.isToken(node)) return node.getChildren().flatMap(tokensOf);
    if (!places || !ts.isIdentifier(node)) return node.getText();
    const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
    const { originalSource, originalLine, originalColumn } = places.findEntry(line, character);
    return `${node.getText()}<${originalSource}:${originalLine}:${originalColumn}>`;
  };
  return tokensOf(file).join(" ");
}

function inlineMapIn(text) {
  const [, encoded] = /sourceMappingURL=data:.*;base64,(\S+)/.exec(text) ?? [];
  return encoded && Buffer.from(encoded, "base64").toString();
}

/** Asks TypeScript's language service about code that uses a module's exports, as an editor does. */
export class Editor {
  #module;
  #path;
  #imports = "";
  #code = "";
  #service;

  constructor(module) {
    this.#module = module.replaceAll("\\", "/");
    this.#path = `${this.#module}.user.ts`;
    const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, "/");
    this.#service = serviceFor([this.#path], options, (path) =>
      path === this.#path ? this.#code : ts.sys.readFile(path),
    );
    const position = this.#type(`import {} from ${JSON.stringify(this.#module)};`).indexOf("}");
    const names = this.#service.getCompletionsAtPosition(this.#path, position)?.entries ?? [];
    const listed = names.filter(({ kind }) => kind !== "keyword").map(({ name }) => name);
    this.#imports = `import main, { ${listed.join()} } from ${JSON.stringify(this.#module)};\n`;
  }

  /**
   * What shows for the last name in `new Job().run()`: the `description` and tags of its hover and, in a call, each
   * `@param name` of its signature help. `¶` is a paragraph break, and `[name]` a link that leads somewhere.
   */
  docs(use) {
    const code = this.#type(use);
    const { documentation, tags = [] } = this.#service.getQuickInfoAtPosition(this.#path, lastNameIn(code));
    const help = use.endsWith(")") && this.#service.getSignatureHelpItems(this.#path, code.length - 1, {});
    const parameters = help ? help.items[help.selectedItemIndex].parameters : [];
    const fields = {};
    const add = (field, text) => (fields[field] = [fields[field], text].filter(Boolean).join(" ¶ "));
    if (documentation.length) add("description", textOf(documentation));
    for (const { name, documentation: text } of parameters)
      if (text.length) add(`@param ${name}`, textOf(text).replace(/^- /, ""));
    for (const { name, text = [] } of tags) if (name !== "param" || !help) add(`@${name}`, textOf(text));
    return fields;
  }

  description(use) {
    return this.docs(use).description;
  }

  isStruckThrough(use) {
    this.#type(use);
    return this.#service.getSuggestionDiagnostics(this.#path).some((each) => each.reportsDeprecated);
  }

  #type(code) {
    return (this.#code = this.#imports + code);
  }
}

function lastNameIn(code) {
  return code.search(/\w(\([^()]*\))?$/);
}

function textOf(parts) {
  const texts = parts.map(({ kind, text }, index) => {
    if (kind === "link" && text === "}")
      return parts[index - 1].target || parts[index - 2].target ? "]" : text;
    if (kind === "link") return parts[index + 1].target ? "[" : text;
    return kind === "linkText" && parts[index - 1].target ? ` ${text}` : text;
  });
  return texts
    .join("")
    .replace(/\s*\n\s*\n\s*/g, " ¶ ")
    .replace(/\s*\n\s*/g, " ");
}

function serviceFor(files, options, read = ts.sys.readFile) {
  const host = {
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => files,
    getScriptVersion: (path) => (path.includes("/typescript/lib/") ? "" : read(path)),
    getScriptSnapshot: (path) =>
      read(path) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(path)),
  };
  return ts.createLanguageService(host, registry);
}
