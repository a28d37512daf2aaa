import fc from "fast-check";

/** Each way to hide any declaration: a tag, and the options under which it hides. */
const TAGS = ["@hidden", "@ignore", "@internal", "@private", "@category Staff"];
const OPTIONS = {
  excludeInternal: true,
  excludeCategories: ["Staff"],
  excludeTags: ["@throws"],
  skipErrorChecking: true,
};

/**
 * Each rule that takes text from elsewhere, with that text in a hidden place. `hidden` is a comment with a tag that
 * hides, `plain` is one without, `tag` is the tag alone, and `$` becomes a number that keeps the names apart.
 */
const PLACES = [
  ({ hidden }) => `class A$ {${hidden} run(a: string) { return 0; } }
    export class B$ extends A$ {\n/** Own. */\nrun(a: string) { return 0; } }`,
  ({ plain, tag }) => `/** ${tag} */\nclass A$ {${plain} run(a: string) { return 0; } }
    export class B$ extends A$ {\n/** @inheritDoc */\nrun(a: string) { return 0; } }`,
  ({ hidden }) => `${hidden} class A$ {}\n/** @inheritDoc */\nexport class B$ extends A$ {}`,
  ({ hidden }) => `${hidden} const a$ = check(); export const b$ = a$;`,
  ({ hidden }) => `${hidden} const a$ = check();\n/** @inheritDoc */\nexport const b$ = a$.bind(null);`,
  ({ plain, tag }) =>
    `/** ${tag} */\nnamespace A$ {${plain} export const a = check(); } export const b$ = A$.a;`,
  ({ plain }) => `export class A$ {${plain} private static readonly a = check(); static readonly b = A$.a; }`,
  ({ plain }) => `export class A$ {${plain} static readonly #a = check(); static readonly b = A$.#a; }`,
  ({ plain }) => `export class A$ {${plain} private a(a: string) { return 0; } readonly b = wrap(this.a); }`,
  ({ plain }) => `/** @hideconstructor */\nexport class A$ {${plain} constructor(a: string) {} }
    export class B$ extends A$ {\n/** Own. */\nconstructor(a: string) { super(a); } }`,
  ({ word }) => `export class A$ {\n/** @param a - ${word}\n@hideconstructor */\nconstructor(a: string) {} }
    export class B$ extends A$ {\n/** Own. */\nconstructor(a: string) { super(a); } }`,
  ({ hidden }) => `${hidden} function a$(a: string) { return 0; } export const b$ = wrap(a$);`,
  ({ plain, tag }) =>
    `/** ${tag} */\nfunction make$(): Check {${plain} return (a: string) => 0; } export const b$ = make$();`,
  ({ hidden }) =>
    `interface A$ {${hidden} run(a: string): number } export const b$ = { run: (a: string) => 0 } satisfies A$;`,
  ({ hidden }) =>
    `export interface A$ {${hidden} run(a: string): number;\n/** Own. */\nrun(a: string, b: string): number }`,
  ({ hidden }) => `${hidden} type A$ = number;\n/** @inheritDoc */\nexport declare const b$: A$;`,
  ({ hidden }) =>
    `interface A$ {${hidden} a: string }\n/** @inheritParams A$ */\nexport function b$(a: string) {}`,
  ({ word }) => `class A$ {\n/** @param a - ${word} */\nrun(\n/** @hidden */\na: string) {} }
    export class B$ extends A$ {\n/** Own. */\nrun(a: string) {} }`,
  ({ word }) => `class A$ {\n/** Runs.\n@throws ${word} */\nrun() {} }
    export class B$ extends A$ {\n/** @inheritDoc */\nrun() {} }`,
];

const PRELUDE = `
  export interface Check { (a: string): number }
  declare function check(): Check;
  /** @wraps fn */
  declare function wrap(fn: Check): Check;
  /** A public word. */
  const open = check();
  export const opened = open;
`;

/** A source with a marked word, `secret1x`, in each kind of hidden place, in any order and hidden by any tag. */
export const hiddenPlaces = fc
  .tuple(
    fc.shuffledSubarray(PLACES, { minLength: PLACES.length }),
    fc.infiniteStream(fc.constantFrom(...TAGS)),
  )
  .map(([places, tags]) => {
    const sources = places.map((place, index) => {
      const [word, tag] = [`secret${index}x`, tags.next().value];
      const text = `${word}\n@param a - ${word}\n@returns ${word}`;
      const comments = { hidden: `\n/** ${text}\n${tag} */\n`, plain: `\n/** ${text} */\n` };
      return place({ word, tag, ...comments }).replaceAll("$", index);
    });
    return { source: PRELUDE + sources.join("\n"), options: OPTIONS };
  });
