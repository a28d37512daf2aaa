import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { asDeveloped, packed, run } from "../support/npm.js";
import { classWith, expectedFor, PLACES, randomStrings, readHtml } from "../support/places.js";
import { writeFiles, writeProject } from "../support/project.js";

const PACKAGES =
  "typedoc-plugin-markdown@4.14.1 @mdx-js/mdx@3.1.1 remark-gfm@4.0.1 preact@10.27.2 preact-render-to-string@6.6.2";

/** MDX has no indented code, and takes neither an unquoted attribute nor a bare `<`, whatever the value. */
const NOT_IN_MDX = ["in indented code", "in an unquoted attribute", "after an angle bracket"];

/** `sanitizeComments` escapes the author's own HTML and tildes, and finds only code that has single backticks. */
const survivesSanitizing = ([markdown]) => !/[<~]| code}/.test(markdown);

describe("a random value reads the same in MDX", () => {
  const strings = randomStrings(300);
  let folder;
  let render;

  before(async () => {
    folder = writeProject("", { plugin: ["typedoc-plugin-addenda", "typedoc-plugin-markdown"], out: "out" });
    run(`npm install ${PACKAGES} ${asDeveloped("typedoc", "typescript")} "${packed()}"`, folder);
    const load = (name) => import(pathToFileURL(createRequire(join(folder, "index.js")).resolve(name)));
    const [{ evaluate }, { default: gfm }, { default: runtime }, { default: preact }] = await Promise.all(
      ["@mdx-js/mdx", "remark-gfm", "preact/jsx-runtime", "preact-render-to-string"].map(load),
    );
    render = async (mdx) =>
      preact.render((await evaluate(mdx, { ...runtime, remarkPlugins: [gfm] })).default({}));
  });

  for (const [name, place] of Object.entries(PLACES).filter(([name]) => !NOT_IN_MDX.includes(name)))
    for (const sanitizeComments of survivesSanitizing(place) ? [false, true] : [false])
      it(`${name}${sanitizeComments ? ", under sanitizeComments" : ""}`, async () => {
        writeFiles({ "src/index.ts": classWith(place[0], strings) }, folder);
        run(`npx typedoc --sanitizeComments ${sanitizeComments} --hidePageHeader`, folder);
        const html = await render(readFileSync(join(folder, "out/classes/C.md"), "utf8"));
        // GitHub's Markdown makes a link of each address after it has read the references, and keeps the text.
        const unlinked = html.replace(/<a href="(?!https:\/\/a\.example")[^"]*">(.*?)<\/a>/g, "$1");
        strings.forEach((text, index) => {
          const [, comment] = new RegExp(`<h3>m${index}</h3>.*?</blockquote>(.*?)(<hr/>|$)`, "s").exec(
            unlinked,
          );
          expect(readHtml(comment, place[2]), text).to.deep.equal(expectedFor(place, text));
        });
      });
});
