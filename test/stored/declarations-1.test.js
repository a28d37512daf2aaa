// The files in `declarations-1/dist` were rewritten by commit a913edd, from the sources beside them. Never write them again.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { convertIn } from "../support/build.js";
import { compile, filesIn, rewriteIn } from "../support/editor.js";
import { ROOT, writeFiles, writeProject } from "../support/project.js";

function copyTo(folder) {
  cpSync(join(ROOT, "test/stored/declarations-1"), folder, { recursive: true });
  return folder;
}

const DOWNSTREAM = `
  import { Proxy } from "core";
  export class Mailer extends Proxy {
    readonly limit: number = 99;
    /** @addendum By mail. */
    send(letter: string) {}
    trace(name: string) {}
  }
  export { Client } from "core";`;

const EXPECTED = {
  "Mailer.send": {
    description: "Sends at most 99. ¶ Waits 30 s. ¶ By mail.",
    "@param letter": "What to send.",
  },
  "Mailer.poll": { description: "Polls." },
  "Mailer.ping": { description: "Checks a host.", "@param host": "Its name." },
  "Mailer.trace": { description: "Checks a host. At most 99 times.", "@param name": "Its name." },
  "Client.poll": { description: "Polls. ¶ Tried 3 times in Client." },
};

async function docsDownstream(prepare) {
  const folder = writeProject(DOWNSTREAM, { validation: false });
  await prepare(copyTo(join(folder, "node_modules/core")));
  const site = await convertIn(folder);
  expect([...site.errors, ...site.warnings]).to.deep.equal([]);
  return Object.fromEntries(Object.keys(EXPECTED).map((path) => [path, site.docs(path)]));
}

describe("declaration files of version 1", () => {
  it("give a package that builds on them the docs that they gave", async () => {
    expect(await docsDownstream(() => {})).to.deep.equal(EXPECTED);
  });

  it("are brought up to date by a run, as if they were built anew", async () => {
    const old = copyTo(writeFiles({}));
    expect(filesIn(old)["dist/index.d.ts"]).to.include("backstage");
    const [rerun, fresh] = [await rewriteIn(old), await rewriteIn(compile(copyTo(writeFiles({}))))];
    expect(rerun.rewritten["dist/index.d.ts"])
      .to.equal(fresh.rewritten["dist/index.d.ts"])
      .and.not.to.include("backstage");
    expect(rerun.description("Proxy")).to.equal(undefined);
  });

  it("give the same docs after that", async () => {
    const update = async (core) => {
      const { rewritten } = await rewriteIn(copyTo(writeFiles({})));
      writeFiles(rewritten, core);
    };
    expect(await docsDownstream(update)).to.deep.equal(EXPECTED);
  });
});
