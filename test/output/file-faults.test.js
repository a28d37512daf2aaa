// Each runs TypeDoc's own command, while the file system or git fails in one way.
import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { Application } from "typedoc";
import { codeIn, compile, filesIn } from "../support/editor.js";
import { PLUGIN, TYPEDOC, writeFiles, writeProject } from "../support/project.js";

const SOURCE = `export class Tap {
  /** Stops the water. */
  close() {}
  /** Starts it. @param flow - How much. */
  open(flow: number) {}
}
export class Hose extends Tap {
  /** Stops the water. */
  close() {}
  open(flow: number) {}
}
`;
/** Before 0.28.20, TypeDoc does not say when it has rendered. */
const ifToldOfOutputs = Application.EVENT_GENERATE_OUTPUTS_END ? it : it.skip;
const onPosix = process.platform === "win32" ? it.skip : it;

/** `fault` runs before each call of a function of `fs`, with its `args`. It may call `fail` with a code. */
function typedoc(folder, flags, [name, fault] = [], env = {}) {
  const preload = `import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    const original = fs.${name};
    const fail = (code) => { throw Object.assign(new Error(code + ": refused"), { code }); };
    let count = 0;
    fs.${name} = (...args) => { ${fault}; return original(...args); };
    syncBuiltinESMExports();`;
  const imports = name
    ? ["--import", pathToFileURL(join(writeFiles({ "fault.mjs": preload }), "fault.mjs"))]
    : [];
  const command = [...imports, TYPEDOC, "--plugin", PLUGIN, ...flags.split(" ")];
  const options = { cwd: folder, encoding: "utf8", env: { ...process.env, NO_COLOR: "1", ...env } };
  const { status, stdout, stderr } = spawnSync(process.execPath, command, options);
  return { status, log: stdout + stderr };
}

const draftsIn = (folder) => readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".tmp"));
const sourceIn = (folder) => readFileSync(join(folder, "src/index.ts"), "utf8");

describe("while declaration files are rewritten", () => {
  const REWRITE = "--emit none --addendaDeclarations dist";
  const built = () => compile(writeProject(SOURCE));
  const isRewritten = (folder) => filesIn(folder)["dist/index.d.ts"].includes("/* addenda");

  it("an interrupted run leaves no draft once the next has run", () => {
    const folder = built();
    const before = codeIn(filesIn(folder));
    typedoc(folder, REWRITE, ["renameSync", 'if (count++) process.kill(process.pid, "SIGINT")']);
    expect(draftsIn(folder)).to.have.length(1);
    expect(typedoc(folder, REWRITE).status).to.equal(0);
    expect([draftsIn(folder), isRewritten(folder), codeIn(filesIn(folder))]).to.deep.equal([
      [],
      true,
      before,
    ]);
  });

  it("the draft of a run that is still going stays, and that of an earlier release goes", () => {
    const id = "01234567-89ab-cdef-0123-456789abcdef";
    const live = `.addenda-${process.pid}-${id}.tmp`;
    const folder = writeFiles({ [`dist/${live}`]: "", [`dist/.addenda-${id}.tmp`]: "" }, built());
    typedoc(folder, REWRITE);
    expect(draftsIn(join(folder, "dist"))).to.deep.equal([live]);
  });

  it("a read-only folder is an error that names the file", () => {
    const { status, log } = typedoc(built(), REWRITE, ["openSync", 'if (args[1] === "wx") fail("EACCES")']);
    expect(log).to.match(/\[error\] .*dist\/index\.d\.ts was left alone: EACCES/);
    expect(status).not.to.equal(0);
  });

  it("a rename that fails at first is tried again", () => {
    const folder = built();
    const before = codeIn(filesIn(folder));
    const { status, log } = typedoc(folder, REWRITE, ["renameSync", 'if (count++ % 2 === 0) fail("EPERM")']);
    expect([status, isRewritten(folder), codeIn(filesIn(folder))], log).to.deep.equal([0, true, before]);
  });

  it("a file is put back if its map cannot be replaced", () => {
    const folder = built();
    const before = filesIn(folder);
    const { status, log } = typedoc(folder, REWRITE, [
      "renameSync",
      'if (args[1].endsWith(".map")) fail("EPERM")',
    ]);
    expect(log).to.include("dist/index.d.ts was left alone, because of its map dist/index.d.ts.map: EPERM");
    expect([status === 0, filesIn(folder), draftsIn(folder)]).to.deep.equal([false, before, []]);
  });

  it("the log says so if it cannot be put back either", () => {
    const folder = built();
    const { log } = typedoc(folder, REWRITE, ["renameSync", 'if (count++) fail("EIO")']);
    expect(log).to.include("dist/index.d.ts was rewritten").and.not.include("left alone");
    expect(isRewritten(folder)).to.equal(true);
  });

  it("a folder that cannot be read is an error that names it", () => {
    const folder = writeFiles({ "dist/locked/more.d.ts": "" }, built());
    const { log } = typedoc(folder, REWRITE, [
      "readdirSync",
      'if (String(args[0]).endsWith("locked")) fail("EACCES")',
    ]);
    expect(log)
      .to.match(/\[error\] .*the folder dist\/locked cannot be read: EACCES/)
      .and.not.include("unexpected");
  });

  it("a glob is not blamed on the build", () => {
    const { log } = typedoc(built(), "--emit none --addendaDeclarations dist/**/*.d.ts");
    expect(log).to.include("looks like a glob").and.not.include("Build them first");
  });
});

describe("while copies are deleted", () => {
  const DELETE = "--emit none --addendaCopies delete";

  it("an interrupted run leaves no draft once the next has run", () => {
    const folder = writeProject(SOURCE);
    typedoc(folder, DELETE, ["renameSync", 'process.kill(process.pid, "SIGINT")']);
    expect([draftsIn(folder).length, sourceIn(folder)]).to.deep.equal([1, SOURCE]);
    typedoc(folder, DELETE);
    expect([draftsIn(folder), sourceIn(folder) === SOURCE]).to.deep.equal([[], false]);
  });

  onPosix("nothing goes if git fails, and the log gives its reason", () => {
    const folder = writeProject(SOURCE);
    execFileSync("git", ["init", "--quiet"], { cwd: folder });
    const bin = writeFiles({});
    writeFileSync(join(bin, "git"), '#!/bin/sh\necho "fatal: detected dubious ownership" >&2\nexit 128\n');
    chmodSync(join(bin, "git"), 0o755);
    const { log } = typedoc(folder, DELETE, [], { PATH: bin + delimiter + process.env.PATH });
    expect(log).to.match(/deleted no copies, as git .*: fatal: detected dubious ownership/);
    expect(sourceIn(folder)).to.equal(SOURCE);

    typedoc(folder, DELETE, [], { PATH: writeFiles({}) });
    expect(sourceIn(folder), "with no git at all").not.to.equal(SOURCE);
  });

  ifToldOfOutputs(
    "nothing goes if rendering to the default folder warns, and warnings count as errors",
    () => {
      const source = `${SOURCE}/**\n * \`\`\`nolanguage\n * a\n * \`\`\`\n */\nexport const a = 0;\n`;
      const folder = writeProject(source);
      const { status, log } = typedoc(folder, "--addendaCopies delete --treatWarningsAsErrors");
      expect([status, sourceIn(folder)]).to.deep.equal([5, source]);
      expect(log).to.include("deleted no copies, as the run has warnings that count as errors");

      typedoc(folder, "--addendaCopies delete");
      expect(sourceIn(folder), "once they do not").not.to.equal(source);
    },
  );

  for (const mode of ["delete", "error"])
    it(`a package that the entry point re-exports is named as passed over, under "${mode}"`, () => {
      const folder = writeProject({
        "src/index.ts": 'export * from "../packages/tools/index.js";',
        "packages/tools/package.json": { name: "@garden/tools" },
        "packages/tools/index.ts": SOURCE,
      });
      expect(typedoc(folder, `--emit none --addendaCopies ${mode}`).log).to.include(
        "passed over the package @garden/tools",
      );
    });

  it("the totals count the comments that are left half empty", () => {
    const source = SOURCE.replace(
      /(?<=close\(\) \{\}\n)(?= +open)/,
      "  /** Sprays. @param flow - How much. */\n",
    );
    const { log } = typedoc(writeProject(source), DELETE);
    expect(log).to.include("2 copies from 2 comments in 1 file. That left 1 comment half empty");
  });
});
