import { expect } from "chai";
import { textOf } from "../../support/frameworks.js";
import { declared, withPresets } from "../../support/presets.js";

const { siteOf, check } = withPresets(["class-validator"], {
  v: [
    "class-validator",
    declared("IsInt IsPositive IsString IsOptional IsNotEmpty", "validationOptions?: any") +
      declared(
        "Min Max MinLength MaxLength ArrayMaxSize IsUrl IsIn IsEnum ValidateIf",
        "first: any, validationOptions?: any",
      ) +
      declared("Length", "min: any, max?: any, validationOptions?: any"),
  ],
});

describe("the class-validator preset", () => {
  it("holds only for what is given, where a subclass makes a property optional", async () => {
    const site = await siteOf(`export class New { @v.MinLength(2) name = ""; }
      declare const Partial: new () => Partial<New>;
      export class Change extends Partial {}
      export class Same extends New {}`);
    expect([textOf(site, "Change.name"), textOf(site, "Same.name")]).to.deep.equal([
      "If given, must have at least 2 characters.",
      "Must have at least 2 characters.",
    ]);
  });

  it("makes one paragraph, and says when and to what a constraint applies", () =>
    check(
      {
        "@v.IsString()": "",
        "@v.IsInt() @v.Min(1) @v.Max(5)": "Must be an integer from 1 to 5.",
        "@v.IsInt() @v.Min(1)": "Must be an integer of at least 1.",
        "@v.IsPositive() @v.IsInt() @v.Max(9)": "Must be a positive integer of at most 9.",
        "@v.IsOptional() @v.ValidateIf((row: any) => row.kind === 1) @v.Min(1)":
          "If given and `row.kind === 1` holds, must be at least 1.",
        "@v.Min(1, { validateIf: isNew })": "If isNew holds, must be at least 1.",
        "@v.Min(1, { groups: unknown })": "In some cases, must be at least 1.",
        "@v.Min(1) @v.Min(3)": "Must be at least 3.",
        "@v.IsOptional() @v.Length(8, 64)": "If given, must have 8 to 64 characters.",
        "@v.Length(1, 1) @v.IsNotEmpty()": "Must have exactly 1 character, and not be empty.",
        "@v.IsUrl({}, { each: true }) @v.ArrayMaxSize(3)":
          "Must have at most 3 items. Each item must be a URL.",
        '@v.ValidateIf(unknown) @v.IsIn(["a", "b"])': 'In some cases, must be `"a"` or `"b"`.',
        '@v.IsNotEmpty({ groups: ["create"] })': "If validated for `create`, must not be empty.",
        "@v.IsEnum(Coat)": 'Must be `"short"` or `"long"` (Coat).',
        "@v.IsIn(unknown)": "Must be one of `unknown`.",
        "@v.MaxLength(5, unknown)": "",
      },
      { before: 'export enum Coat { Short = "short", Long = "long" } export function isNew() {}' },
    ));
});
