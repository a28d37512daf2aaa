// Class hierarchies in which every method is inherited, decorated and has a changed return type.
const METHODS = ["read", "write", "copy", "move", "open"];
const FAMILY = 10;

const DECORATOR = (appends) => `
/** Calls a method again.${appends ? "\n * @appends Tried up to {@value times} times." : ""} */
export declare function retry(times: number): (...target: unknown[]) => void;`;

/** Files with so many classes, in families of a base and its direct subclasses. */
export function families(count, byHand) {
  const files = Array.from({ length: count / FAMILY }, (_, family) => {
    const names = Array.from({ length: FAMILY }, (_, index) => `Store${family}x${index}`);
    return hierarchy(names, () => names[0], byHand);
  });
  return withIndex(files, byHand);
}

/** Files with one chain of subclasses. */
export function chain(depth, byHand) {
  const names = Array.from({ length: depth + 1 }, (_, index) => `Store${index}`);
  return withIndex([hierarchy(names, (index) => names[index - 1], byHand)], byHand);
}

function withIndex(sources, byHand) {
  const files = [DECORATOR(!byHand), ...sources].map((source, index) => [`src/file${index}.ts`, source]);
  const index = files.map((_, each) => `export * from "./file${each}";`).join("\n");
  return { ...Object.fromEntries(files), "src/index.ts": index };
}

function hierarchy(names, baseOf, byHand) {
  const [root] = names;
  const classes = names.map((name, index) =>
    index
      ? `export class ${name} extends ${baseOf(index)} {${METHODS.map((each) => override(each, name, root, byHand)).join("")}\n}`
      : `export class ${name} {${METHODS.map((each) => comment(each, name) + method(each, name)).join("")}\n}`,
  );
  return ['import { retry } from "./file0";', ...classes].join("\n");
}

/** One method of each class changes its type by a tag, and the others by narrowing it. */
function override(name, owner, root, byHand) {
  if (byHand)
    return `${comment(name, owner, "\n   *\n   * Tried up to 3 times.")}\n  @retry(3)${method(name, owner)}`;
  return name === METHODS[0]
    ? `\n  /** @returnType ${owner} */\n  @retry(3)${method(name, root)}`
    : `\n  @retry(3)${method(name, owner)}`;
}

function comment(name, type, addendum = "") {
  return `
  /**
   * Does the work of ${name} under \`key\`.${addendum}
   * @param key - Which entry.
   * @param limit - How many bytes at most.
   * @returns A {@link ${type}} that holds the result.
   */`;
}

function method(name, type) {
  return `\n  ${name}(key: string, limit: number): ${type} { return this; }`;
}

/** An interface with so many overloads of one method, and a class that has a copy of each comment. */
export function overloads(count) {
  const signatures = Array.from(
    { length: count },
    (_, index) =>
      `${comment(`event ${index}`, "Source")}\n  on(key: "event${index}", limit: number): Source;`,
  ).join("");
  const source = `export interface Source {${signatures}\n}
export class Emitter implements Source {${signatures}\n  on(key: string, limit: number): Source { return this; }\n}`;
  return { "src/index.ts": source };
}

/** So many folders, each with one subclass in an `index.ts`. */
export function indexFiles(count) {
  const folders = Array.from({ length: count }, (_, index) => `store${index}`);
  const subclass = (index) =>
    `import { Store } from "../store";\nexport class Store${index} extends Store {${method("read", "Store")}\n}`;
  return {
    ...Object.fromEntries(folders.map((folder, index) => [`src/${folder}/index.ts`, subclass(index)])),
    "src/store.ts": `export class Store {${comment("read", "Store")}${method("read", "Store")}\n}`,
    "src/index.ts": ["store", ...folders].map((each) => `export * from "./${each}";`).join("\n"),
  };
}

/** For each preset, its imports, the decorator of a class, and one decorated member. */
const DECORATED = {
  typeorm: [
    'import { Column, Entity, ManyToOne } from "typeorm";',
    () => "@Entity()",
    (n) =>
      n % 10 ? `@Column("int", { default: ${n} }) m${n}!: number;` : `@ManyToOne(() => Base) m${n}!: Base;`,
  ],
  "class-validator": [
    'import { IsInt, Max } from "class-validator";',
    () => "",
    (n) => `@IsInt() @Max(${n}) m${n}!: number;`,
  ],
  nestjs: [
    'import { Controller, Get } from "@nestjs/common";',
    (name) => `@Controller("${name}")`,
    (n) => `@Get("m${n}") m${n}() {}`,
  ],
  angular: [
    'import { Directive, Input } from "@angular/core";',
    (name) => `@Directive({ selector: "${name}" })`,
    (n) => `@Input() m${n} = 0;`,
  ],
  lit: [
    'import { customElement, property } from "lit/decorators.js";',
    (name) => `@customElement("my-${name}")`,
    (n) => `@property() m${n} = 0;`,
  ],
};

/** A class whose every member is decorated for a framework, and subclasses that inherit them all. */
export function decoratedClass(preset, members, subclasses) {
  const [imports, onClass, member] = DECORATED[preset];
  const repeated = (length, line) => Array.from({ length }, (_, n) => line(n)).join("\n");
  return `${imports}
${onClass("base")} export class Base {
${repeated(members, member)}
}
${repeated(subclasses, (n) => `${onClass(`sub${n}`)} export class Sub${n} extends Base {}`)}
`;
}
