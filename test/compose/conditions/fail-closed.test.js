import { expect } from "chai";
import { attempt, build, convertIn, expectMessages } from "../../support/build.js";
import { compile, filesIn, rewrite } from "../../support/editor.js";
import { decorator } from "../../support/fixtures.js";
import { dependency, writeFiles, writeProject } from "../../support/project.js";

const commentOf = (text) => `/**\n${text.replace(/^/gm, " * ")}\n */\n`;
const open = (text) =>
  `${commentOf(`Opens.\n${text}`)}export function open<Key>(key: Key, options: { code: string }): string { return ""; }`;
const published = (site) => JSON.stringify(site.json());
/** A stored comment has what the compiler wrote. */
const docCommentsIn = ({ rewritten }) => rewritten["dist/index.d.ts"].replace(/\/\* addenda[^]*?\*\//g, "");

describe("a condition that opens a block tag's text", () => {
  const TAGS = {
    "@remarks {@when staff} Secret.": { "@remarks": "Secret." },
    "@returns {@when staff} Secret.": { "@returns": "Secret." },
    "@deprecated {@when staff} {@when !guest} Secret.": { "@deprecated": "Secret." },
    "@param key - {@when staff} Secret.": { "@param key": "Secret." },
    "@param options.code - {@when staff} Secret.": { "@param options.code": "Secret." },
    "@typeParam Key - {@when staff} Secret.": { "@typeParam Key": "Secret." },
    "@throws {@when staff} Secret.\n@throws Jammed.": { "@throws": "Secret. ¶ Jammed." },
    "@throws Jammed.\n@throws {@when staff} Secret.": { "@throws": "Jammed. ¶ Secret." },
    "@see {@when staff} Secret.\n@see Doors.": { "@see": " - Secret. - Doors. " },
    "@example {@when staff}\nopen(Secret)": { "@example": "```ts open(Secret) ```" },
    "@example\n{@when staff}\nopen(Secret)": { "@example": "```ts open(Secret) ```" },
    "@example {@when staff} <caption>Secret</caption>\nopen()": { "@example Secret": "```ts open() ```" },
    "@example {@when staff} Secret\n```ts\nopen()\n```": { "@example Secret": "```ts open() ```" },
    "@example Secret\n{@when staff}\n```ts\nopen()\n```": { "@example Secret": "```ts open() ```" },
    "@example\nopen()\n@example {@when staff}\nopen(Secret)": {
      "@example": "```ts open() ``` ¶ ```ts open(Secret) ```",
    },
  };
  for (const [tags, shown] of Object.entries(TAGS))
    it(`governs ${JSON.stringify(tags)}, on the site and in editors`, async () => {
      const staff = await rewrite(open(tags), { addendaDefine: ["staff"] });
      expect(staff.site.docs("open")).to.deep.equal({ description: "Opens.", ...shown });
      expect(docCommentsIn(staff)).to.include("Secret").and.not.include("@when");

      const guests = await rewrite(open(tags));
      for (const text of [published(guests.site), docCommentsIn(guests)]) {
        expect(text).not.to.match(/Secret|@when/);
        for (const word of tags.match(/Jammed|Doors/g) ?? []) expect(text.split(word)).to.have.length(2);
      }
    });

  it("takes the tag with it, and keeps one that has no other text", async () => {
    const source = open("@deprecated {@when legacy}");
    expect((await build(source)).signature("open").isDeprecated()).to.equal(false);
    expect((await rewrite(source)).isStruckThrough("open()")).to.equal(false);
    const legacy = await rewrite(source, { addendaDefine: ["legacy"] });
    expect(legacy.site.signature("open").isDeprecated()).to.equal(true);
    expect(legacy.isStruckThrough("open()")).to.equal(true);
  });

  it("works with the plugin switched off", async () => {
    const site = await build(open("@remarks {@when staff} Secret.\n@example {@when staff}\nSecret"), {
      addenda: false,
    });
    expect(site.docs("open")).to.deep.equal({ description: "Opens." });
  });

  it("works in a @property and on a parameter property", async () => {
    const editor = await rewrite(`${commentOf("@property code - {@when staff} Secret.")}export class Till {
      code = "";
      ${commentOf("@param key - {@when staff} Secret.")} constructor(readonly key: string) {}
    }`);
    expect(published(editor.site) + docCommentsIn(editor)).not.to.match(/Secret|@when/);
  });

  const TILL = `export class Till {
    static readonly locked: boolean = false;
    ${commentOf("Opens.\n@throws {@when locked} If it is locked.")} open() {}
  }`;
  const SAFE = "export class Safe extends Till { static override readonly locked = true; }";

  it("is worked out again for each subclass", async () => {
    const site = await build(TILL + SAFE);
    expect(site.docs("Till.open")).to.deep.equal({ description: "Opens." });
    expect(site.docs("Safe.open")["@throws"]).to.equal("If it is locked.");
  });

  it("is so too in a package that builds on rewritten files", async () => {
    const { rewritten } = await rewrite(TILL);
    const site = await build({
      ...dependency("tills", rewritten["dist/index.d.ts"]),
      "src/index.ts": `import { Till } from "tills";\n${SAFE}\nexport class Box extends Till {}`,
    });
    expect(site.docs("Safe.open")["@throws"]).to.equal("If it is locked.");
    expect(site.docs("Box.open")).to.deep.equal({ description: "Opens." });
  });

  it("governs what its text inherits, but not the text that inherits it", async () => {
    const site = await build(`export class Till {
        ${commentOf("Opens.\n@remarks {@when staff} Secret.\n@returns The drawer.")} open() { return 1; }
      }
      export class Safe extends Till {
        ${commentOf("@remarks First. {@inheritDoc} Last.\n@returns {@when staff} {@inheritDoc}")}
        override open() { return 2; }
      }`);
    expect(site.docs("Safe.open")["@remarks"]).to.match(/^First\. +Last\.$/);
    expect(site.returns("Safe.open")).to.equal(undefined);
  });

  it("publishes no value, included file or linked file of text that it withholds", async () => {
    const files = {
      "src/note.md": "Included.",
      "src/plan.png": "",
      "src/index.ts": `const CODE = "Valued";\n${open(
        "@remarks {@when staff} {@value CODE} {@include ./note.md}\n@returns {@when staff} ![](./plan.png)",
      )}`,
    };
    for (const compilerOptions of [{}, { removeComments: true }]) {
      const { site, rewritten } = await rewrite(files, { compilerOptions });
      expect(published(site)).not.to.match(/Valued|Included|plan/);
      expect(rewritten["dist/index.d.ts"]).not.to.match(/Valued|Included/);
    }
  });
});

describe("a condition that is a mistake", () => {
  const MISTAKES = {
    "@addendum {@when staff || !staff} Secret.": "is not a condition",
    "@addendum {@when !staff && !guest} Secret.": "is not a condition",
    "@addendum {@when not staff} Secret.": "is not a condition",
    "@addendum {@when} Secret.": "is not a condition",
    '@addendum {@when !"staff"} Secret.': "is not a condition",
    "@addendum {@when edition!=free or edition!=trial} Secret.": "put it in quotes",
    "@addendum {@when edition!=free|trial} Secret.": "put it in quotes",
    "@remarks {@when staff == true} Secret.": "is not a condition",
    "@addendum {@when !Edition} Secret.": 'Did you mean "edition"?',
    "@addendum {@when !editon} Secret.": 'Did you mean "edition"?',
    "@addendum {@when !features.bteas} Secret.": 'Did you mean "betas"?',
    "@addendum {@wehn staff} Secret.": "Did you mean {@when …}?",
    "@remarks {@When staff} Secret.": "Did you mean {@when …}?",
    "@addendum {@if staff} Secret.": "Did you mean {@when …}?",
    "@remarks {@if staff} Secret.": "Did you mean {@when …}?",
    "{@when !staff}\n@remarks Secret.": "works only at the start",
    "@addendum @{when staff} Secret.": "Did you mean {@when …}?",
    "@addendum {when staff} Secret.": "Did you mean {@when …}?",
    "@addendum {@into remarks} [@when staff] Secret.": "Did you mean {@when …}?",
    "@remarks {@when: staff} Secret.": "Did you mean {@when …}?",
    "@addendum @when staff Secret.": "Did you mean {@when …}?",
    "@addendum Secret.\n@when staff": "Did you mean {@when …}?",
    "{@when !staff} Secret.": "works only at the start",
    "{@when !staff} Secret.\n\nSecret too.": "works only at the start",
    "@addendum Secret. {@when !staff}": "works only at the start",
    "@remarks Secret. {@when !staff}": "works only at the start",
  };
  const OPTIONS = { addendaValues: { edition: "paid", features: { betas: true } } };
  for (const [text, words] of Object.entries(MISTAKES))
    it(`withholds its text in ${JSON.stringify(text)}`, async () => {
      const folder = compile(writeProject(open(text), { ...OPTIONS, addendaDeclarations: ["dist"] }));
      const site = await convertIn(folder);
      expectMessages(site.warnings, ["index.ts:", words]);
      expect(site.description("open")).to.equal("Opens.");
      expect(published(site) + docCommentsIn({ rewritten: filesIn(folder) })).not.to.match(/Secret|@when/);
    });

  it("withholds the rest of its field or addendum, and nothing else", async () => {
    const site = await attempt(
      open(
        "{@when a} Secret.\n@addendum One. {@when b} Secret.\n@addendum Two.\n@returns Three. {@when c} Secret.",
      ),
    );
    expectMessages(site.warnings, ["{@when a}"], ["{@when b}"], ["{@when c}"]);
    expect(site.docs("open")).to.deep.equal({ description: "Opens. ¶ One. ¶ Two.", "@returns": "Three." });
  });

  it("withholds its text before the name of a parameter", async () => {
    const site = await attempt(open("@param {@when staff} key - Secret."));
    expectMessages(site.warnings, ["index.ts:3:", "The name comes first"], ["was not used"]);
    expect(published(site)).not.to.include("Secret");
  });

  it("withholds its text in editors on a union's member, and gets no second line about the name", async () => {
    const source = `export type Key =\n/** Brass. {@when not staff} Secret. */\n"a" | "b";`;
    const folder = compile(writeProject(source, { addendaDeclarations: ["dist"], addendaDefine: ["staff"] }));
    const { infos } = await convertIn(folder);
    expect(docCommentsIn({ rewritten: filesIn(folder) }))
      .to.include("Brass.")
      .and.not.include("Secret");
    expect(infos.join()).not.to.include("matched nothing");
  });

  it("withholds its text in a template of the config, and in a readme", async () => {
    const folder = writeProject(`${decorator("guard()")} export class Till { @guard() open() {} }`, {
      addendaTemplates: { guard: ["{@wehn a} Secret.", "{when b} Secret.", "{@when !a or b} Secret."] },
      readme: "README.md",
    });
    const site = await convertIn(writeFiles({ "README.md": "Tills. {@when c} Secret." }, folder));
    expectMessages(
      site.warnings,
      ["guard", "@wehn"],
      ["guard", "{when b"],
      ["guard", "a or b"],
      ["readme", "{@when c}"],
    );
    expect(published(site)).to.include("Tills.").and.not.include("Secret");
  });
});

describe("a condition on a parameter", () => {
  const TYPES = `enum Level { Low, High }
    interface Options { unique?: boolean; cache?: { ttl: number }; speed?: "fast" | "slow" }`;
  const applied = (parameters, condition, args = "") =>
    attempt(`${TYPES}\n${decorator(parameters, `{@when ${condition}} Shown.`)}
      export class Row { @field(${args}) id = 0; }`);

  const MISTAKES = [
    ["field(options?: Options)", "!options.uniqe", '"unique"'],
    ["field(options?: Options)", "!0.cache.tll", '"ttl"'],
    ["field(options?: Options)", "options.speed!=Fast", '"fast"'],
    ["field({ speed }: Options = {})", "speed!=quick", "fast, slow"],
    ["field(level?: Level)", "level!=Hihg", '"High"'],
    ["field(unique?: boolean)", "unique!=yes", "false, true"],
    ["field(size?: number)", "size!=big", "a number"],
    ["field(nullable?: boolean)", "!nulable", '"nullable"'],
  ];
  for (const [parameters, condition, words] of MISTAKES)
    it(`is a mistake as ${condition} on ${parameters}`, async () => {
      const site = await applied(
        parameters.replace(" = {})", ")"),
        condition,
        parameters.includes("{}") ? "{}" : "",
      );
      expectMessages(site.warnings, ["index.ts:4:", words]);
      expect(site.description("Row.id")).to.equal(undefined);
    });

  const CORRECT = [
    ["field(options?: Options | string)", "!options.unique"],
    ["field(options?: object)", "!options.anything"],
    ["field(options?: Record<string, number>)", "!options.anything"],
    ["field<Given extends Options>(options?: Given)", "!options.extra"],
    ["field(...roles: string[])", "!roles.length"],
    ["field(level?: Level)", "level!=Level.High"],
    ["field(level?: Level)", "level!=1"],
    ["field(name?: string)", "name!=anything"],
    ["field(speed?: 'fast')", "speed=undefined"],
    ["field(tier1?: boolean)", "!tier2"],
    ["field(wide?: boolean)", "!hide"],
    ["field(verbs?: string)", 'verbs!="GET or HEAD"'],
  ];
  for (const [parameters, condition] of CORRECT)
    it(`is none as ${condition} on ${parameters}`, async () => {
      const site = await applied(parameters, condition);
      expect([site.warnings, site.description("Row.id")]).to.deep.equal([[], "Shown."]);
    });

  it("may name what only another overload has", async () => {
    const site = await build(`${TYPES}
      function field(name: string): any;
      function field(options: Options): any;
      /** @appends {@when !0.unique} May repeat. */
      function field(_: string | Options): any {}
      export class Row { @field("id") id = 0; }`);
    expect(site.description("Row.id")).to.equal("May repeat.");
  });
});

describe("a condition that may be right", () => {
  it("may name another class's property, though this class has one like it", async () => {
    const site = await build(`export class Store {
        cache = 1;
        /** Reads. @addendum {@when cached} From memory. */ read() {}
      }
      export class Fast extends Store { readonly cached = true; }`);
    expect(site.description("Fast.read")).to.equal("Reads. ¶ From memory.");
  });

  it("may compare with an unquoted value that has a bar, if the name has that value", async () => {
    const site = await build(open("@addendum {@when verbs=GET|HEAD} Safe."), {
      addendaDefine: ["verbs=GET|HEAD"],
    });
    expect(site.description("open")).to.equal("Opens. ¶ Safe.");
  });

  it("gets a line, and no warning, for a compared value that is nearly the real one", async () => {
    const site = await build(open("@addendum {@when edition=Paid} Thanks."), {
      addendaDefine: ["edition=paid"],
    });
    expect(site.infos.join()).to.include(
      'index.ts:3: {@when edition=Paid} compares with "Paid", but edition is "paid"',
    );
  });

  const LIKELY = {
    "edition!=Trial": 'compares with "Trial"',
    "edition!=trail": 'compares with "trail"',
    "plan!=fre": 'compares with "fre"',
    "audience!=public": 'but audience is ""',
    staff: 'reads the string "no"',
    "!process.env.PUBLIC": "reads the environment",
  };
  for (const [condition, words] of Object.entries(LIKELY))
    it(`gets a line, and withholds its text, as ${condition}`, async () => {
      const addendaDefine = ["edition=trial", "staff=no", "audience=", "plan=free"];
      const site = await build(open(`@addendum {@when ${condition}} Secret.`), { addendaDefine });
      expect(site.infos.find((line) => line.includes(words)))
        .to.include("index.ts:3")
        .and.include("left out");
      expect(site.description("open")).to.equal("Opens.");
    });

  it("gets a line, and keeps its text, if it reads what is not constant, or what the config's object lacks", async () => {
    const source = `const INTERNAL = Boolean(Date.now());\n${open("@addendum {@when INTERNAL} One.\n@addendum {@when !build.isPublic} Two.")}`;
    const site = await build(source, { addendaValues: { build: { public: true } } });
    expectMessages(
      site.infos.filter((line) => line.includes("Its text is shown")),
      ["index.ts:4", "not constant"],
      ["index.ts:5", '"isPublic"', '"public"'],
    );
    expect(site.description("open")).to.equal("Opens. ¶ One. ¶ Two.");
  });

  it("leaves a test's @given, @when and @then to TypeDoc", async () => {
    const site = await attempt(open("@given\n@when It is opened.\n@then It rings."));
    expect(site.docs("open")["@when"]).to.equal("It is opened.");
  });
});

describe("a defined value", () => {
  it("gets a line if a space has made an entry point of it", async () => {
    const { infos } = await attempt(open(""), { addendaDefine: ["staff"], entryPoints: ["false"] });
    expect(infos.join()).to.include("Did you mean --addendaDefine staff=false?");
  });

  it("is an error if it is a list", async () => {
    expectMessages((await attempt(open(""), { addendaDefine: ["public,beta"] })).errors, [
      "public,beta",
      "repeat the option",
    ]);
  });

  for (const define of ["staff = false", "staff=False", "staff= 0 "])
    it(`is false as "${define}"`, async () => {
      const site = await build(open("@addendum {@when staff} Secret."), { addendaDefine: [define] });
      expect(site.description("open")).to.equal("Opens.");
    });
});
