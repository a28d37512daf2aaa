import { expect } from "chai";
import { textOf } from "../../support/frameworks.js";
import { declared, withPresets } from "../../support/presets.js";

const { siteOf, check } = withPresets(["class-validator"], {
  v: [
    "class-validator",
    declared("ValidateNested IsInt IsPositive IsString IsOptional IsNotEmpty", "validationOptions?: any") +
      declared(
        "Min Max MinLength MaxLength ArrayMaxSize IsUrl IsIn IsEnum ValidateIf",
        "first: any, validationOptions?: any",
      ) +
      declared("Length", "min: any, max?: any, validationOptions?: any") +
      declared("ArrayUnique", "identifierOrOptions?: any, validationOptions?: any"),
  ],
  m: [
    "@nestjs/mapped-types",
    `type Class<T> = new () => T;
    export declare function PartialType<T>(source: Class<T>): Class<Partial<T>>;
    export declare function PickType<T, K extends keyof T>(source: Class<T>, keys: K[]): Class<Pick<T, K>>;
    export declare function IntersectionType<A, B>(a: Class<A>, b: Class<B>): Class<A & B>;`,
  ],
});

describe("the class-validator preset", () => {
  /** Checks the description of each `Class.member`. */
  async function checkClasses(source, expected) {
    const site = await siteOf(source);
    const texts = Object.keys(expected).map((path) => [path, textOf(site, path)]);
    expect(Object.fromEntries(texts)).to.deep.equal(expected);
  }

  it("follows mapped types, and takes no plain subclass for `PartialType`", () =>
    checkClasses(
      `export class New { @v.Min(2) age = 0; @v.Min(3) size?: number; }
      export class Same extends New {}
      export class Change extends m.PartialType(New) {}
      export class Picked extends m.PickType(New, ["size"]) {}
      export class Far extends m.PickType(Change, ["age", "size"]) {}
      export class Other { @v.IsOptional() age?: number; }
      export class Both extends m.IntersectionType(New, Other) {}
      declare const Cast: new () => Partial<New>;
      export class Unknown extends Cast {}`,
      {
        "Same.size": "Must be at least 3.",
        "Change.age": "If given, must be at least 2.",
        "Picked.size": "Must be at least 3.",
        "Far.age": "If given, must be at least 2.",
        "Far.size": "In some cases, must be at least 3.",
        "Both.age": "In some cases, must be at least 2.",
        "Unknown.age": "",
      },
    ));

  it("keeps the inherited rules of the types that the validated class does not replace", () =>
    checkClasses(
      `declare function Own(): any;
      export class Base { @v.IsOptional() @v.Min(2) a = 0; @v.Min(2) b = 0; @v.Min(2) c = 0; @v.Min(2) d = 0; }
      export class Middle extends Base {
        @v.Max(9) a = 0;
        @v.IsOptional() b = 0;
        @v.IsString() c = 0;
        @Own() @v.IsOptional() d = 0;
      }
      export class Last extends Middle {}`,
      {
        "Middle.a": "If given, must be at most 9.",
        "Middle.b": "If given, must be at least 2.",
        "Middle.c": "",
        "Middle.d": "",
        "Last.a": "If given, must be from 2 to 9.",
        "Last.c": "Must be at least 2.",
      },
    ));

  it("selects conditions by group, as it does constraints", () =>
    check({
      '@v.IsOptional({ groups: ["edit"] }) @v.Min(1, { always: true })':
        "If given and validated for `edit` or no group, must be at least 1. " +
        "If validated for any group but `edit`, must be at least 1.",
      '@v.IsOptional() @v.Min(1, { groups: ["new"] })': "If validated for `new`, must be at least 1.",
      '@v.IsOptional({ always: true }) @v.Min(1, { groups: ["new"] })':
        "If given and validated for `new`, must be at least 1.",
      '@v.IsOptional(unknown) @v.Min(1, { groups: ["new"] })': "In some cases, must be at least 1.",
    }));

  it("allows for a condition in a decorator that it cannot see into", () =>
    check(
      {
        "@Opaque() @v.Min(1)": "In some cases, must be at least 1.",
        "@Opaque() @v.IsOptional() @v.Min(1)": "If given, must be at least 1.",
        "@Small() @v.Min(1)": "Must be from 1 to 5.",
      },
      { before: "declare function Opaque(): any; const Small = () => v.Max(5);", member: "?: number;" },
    ));

  it("allows for one on a property with an initializer, but not on one that must be given", () =>
    checkClasses(
      `declare function Opaque(): any;
      export class Query { @Opaque() @v.Min(1) size = 10; @Opaque() @v.Min(1) page!: number; }`,
      { "Query.size": "In some cases, must be at least 1.", "Query.page": "Must be at least 1." },
    ));

  it("tells of an array and of its items", () =>
    check(
      {
        "@v.IsUrl({}, { each: true }) @v.ArrayMaxSize(3)":
          "Must have at most 3 items. Each item must be a URL.",
        "@v.ValidateNested()": "Each item must pass its own class's validation.",
        "@v.ArrayUnique()": "Must have no duplicates.",
        "@v.ArrayUnique(keyOf)": "Must have no duplicates by keyOf.",
        '@v.ArrayUnique((line: any) => line.sku, { groups: ["new"] })':
          "If validated for `new`, must have no duplicates by `line.sku`.",
        "@v.ArrayUnique(unknown)": "",
      },
      { before: "export function keyOf() {}", member: ": object[] = [];" },
    ));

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
        "@v.IsUrl({}, { each: true })": "The value, or each item of a collection, must be a URL.",
        "@v.ValidateIf(() => false) @v.Min(1)": "",
        "@v.ValidateIf(() => true) @v.Min(1)": "Must be at least 1.",
        "@v.IsIn([1n]) @v.IsIn([1n])": "Must be `1`.",
        '@v.ValidateIf(unknown) @v.IsIn(["a", "b"])': 'In some cases, must be `"a"` or `"b"`.',
        '@v.IsNotEmpty({ groups: ["create"] })': "If validated for `create`, must not be empty.",
        "@v.IsEnum(Coat)": 'Must be `"short"` or `"long"` (Coat).',
        "@v.IsIn(unknown)": "Must be one of `unknown`.",
        "@v.MaxLength(5, unknown)": "",
      },
      { before: 'export enum Coat { Short = "short", Long = "long" } export function isNew() {}' },
    ));

  it("does not say that `@IsNotEmpty` refuses an empty array", () =>
    check(
      { "@v.IsNotEmpty()": "", "@v.IsNotEmpty({ each: true })": "Each item must not be empty." },
      { member: ": string[] = [];" },
    ));

  it("says when a condition makes a value required", () =>
    check({
      "@v.ValidateIf((o: any) => o.a) @v.IsString()": "If `o.a` holds, must be given.",
      "@v.ValidateIf((o: any) => o.a) @v.IsOptional() @v.IsString()": "",
      "@v.IsString()": "",
    }));
});
