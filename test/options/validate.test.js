import { expect } from "chai";
import { attempt, expectMessages } from "../support/build.js";

describe("a malformed option", () => {
  const cases = [
    [{ addenda: { apend: false } }, "apend"],
    [{ addendaValues: [] }, "must be an object"],
    [{ addendaDefine: ["=1"] }, '"=1"'],
    [{ addendaInheritTags: ["throws"] }, '"throws"'],
    [{ addendaInheritTags: ["@appends"] }, '"@appends"'],
    [{ addendaReturnTypes: { Raw: 1 } }, '"Raw"'],
    [{ addendaReturnTypes: { Raw: "List<" } }, '"Raw"'],
    [{ addendaReturnTypes: { "Raw<T>": "List" } }, '"Raw<T>"'],
    [{ addendaTemplates: { Input: { wrap: "fn" } } }, '"wraps"'],
    [{ addendaTemplates: { Input: { appends: [1] } } }, '"Input.appends"'],
    [{ addendaTemplates: { Input: null } }, '"Input"'],
    [{ addendaTemplates: { "@Input": "Text." } }, '"@Input"'],
    [{ addendaListDecorators: ["a#b#c"] }, '"a#b#c"'],
  ];
  for (const [options, words] of cases) {
    it(`is an error that names it, before anything is converted: ${JSON.stringify(options)}`, async () => {
      const site = await attempt("export const x = 0;", options);
      expectMessages(site.errors, [Object.keys(options)[0], words]);
      expect(site.project).to.equal(undefined);
    });
  }
});
