import { expect } from "chai";
import { Comment, Converter, DeclarationReflection, ReflectionKind, SignatureReflection } from "typedoc";
import { load } from "../../../dist/index.js";
import { convertIn } from "../../support/build.js";
import { writeProject } from "../../support/project.js";

const SOURCE = `
  export class Base {
    /** Runs once. */
    run(): void {}
    /** Stops. */
    stop(): void {}
  }
  export class Sub extends Base {
    /** @addendum Slowly. */
    override run(): void {}
    /** @addendum Gently. */
    override stop(): void {}
  }`;

async function buildBeside(plugin, source = SOURCE) {
  return convertIn(writeProject(source), { plugin: [load, plugin] });
}

function addFunction(context, name) {
  const scope = context.withScope(context.project);
  const made = scope.createDeclarationReflection(ReflectionKind.Function, undefined, undefined, name);
  scope.finalizeDeclarationReflection(made);
  const signature = new SignatureReflection(name, ReflectionKind.CallSignature, made);
  signature.comment = new Comment([{ kind: "text", text: "Made up." }]);
  made.signatures = [signature];
  context.registerReflection(signature, undefined);
  context.converter.trigger(Converter.EVENT_CREATE_SIGNATURE, scope, signature);
}

function addMember({ project }, name) {
  const owner = project.getChildByName("Sub");
  const made = new DeclarationReflection(name, ReflectionKind.Property, owner);
  owner.addChild(made);
  project.registerReflection(made, undefined, undefined);
}

describe("a declaration that another plugin adds", () => {
  const MOMENTS = {
    "as the project is made": [Converter.EVENT_CREATE_PROJECT, 0, addFunction],
    "before anything is resolved": [Converter.EVENT_RESOLVE_BEGIN, 3e9, addFunction],
    "after hidden ones are removed": [Converter.EVENT_RESOLVE_BEGIN, -10, addMember],
    "while comments are copied": [Converter.EVENT_RESOLVE_END, 10, addMember],
    "after the plugin has written": [Converter.EVENT_RESOLVE_END, -60, addMember],
  };

  for (const [moment, [event, priority, add]] of Object.entries(MOMENTS)) {
    it(`disturbs nothing ${moment}`, async () => {
      const site = await buildBeside(({ converter }) =>
        converter.on(event, (context) => add(context, "extra"), priority),
      );
      expect([...site.infos.filter((line) => line.includes("skipped")), ...site.warnings]).to.deep.equal([]);
      expect(site.find("extra") ?? site.find("Sub.extra")).to.have.property("name", "extra");
      expect(site.description("Sub.run")).to.equal("Runs once. ¶ Slowly.");
    });
  }

  it("can be a target", async () => {
    const site = await buildBeside(
      ({ converter }) =>
        converter.on(Converter.EVENT_CREATE_PROJECT, (context) => addFunction(context, "extra")),
      "/** {@inheritDoc extra} */ export function own(): void {}",
    );
    expect([site.description("own"), site.warnings]).to.deep.equal(["Made up.", []]);
  });
});

describe("another plugin's change to a comment", () => {
  it("stays on a member that inherits other fields", async () => {
    const shout = (_, { comment }) => {
      if (comment)
        comment.summary = comment.summary.map((part) => ({ ...part, text: part.text.toUpperCase() }));
    };
    const site = await buildBeside(
      ({ converter }) => converter.on(Converter.EVENT_CREATE_SIGNATURE, shout),
      `export class Base {\n/** @param times - How often. */\nrun(times: number): void {} }
       export class Sub extends Base {\n/** Runs fast. */\noverride run(times: number): void {} }`,
    );
    expect(site.docs("Sub.run")).to.deep.equal({ description: "RUNS FAST.", "@param times": "How often." });
  });
});

describe("a fault inside the plugin", () => {
  /** Breaks a question that only the plugin puts to the compiler, for one method. */
  function breakCompiler({ converter }) {
    converter.on(
      Converter.EVENT_RESOLVE_END,
      ({ programs: [program] }) => {
        const checker = program.getTypeChecker();
        const { getSignatureFromDeclaration } = checker;
        checker.getSignatureFromDeclaration = (node) => {
          if (node.name?.text === "run" && node.parent.name.text === "Sub") throw new Error("Out of order");
          return getSignatureFromDeclaration(node);
        };
      },
      100,
    );
  }

  it("costs one declaration its changes, and is logged once with its place", async () => {
    const source = SOURCE.replace("@addendum Slowly.", "@since 2");
    const site = await buildBeside(breakCompiler, source);
    expect(site.docs("Sub.run")).to.deep.equal({ "@since": "2" });
    expect(site.description("Sub.stop")).to.equal("Stops. ¶ Gently.");
    expect([...site.errors, ...site.warnings]).to.deep.equal([]);
    const lines = site.infos.filter((line) => line.includes("Addenda skipped"));
    expect(lines).to.have.length(1);
    expect(lines[0]).to.include("src/index.ts:10").and.to.include("Out of order");
  });
});
