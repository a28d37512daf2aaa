import { COMPILER_OPTIONS } from "./project.js";

/** The return type of a decorator factory that fits every position, in both kinds of decorator. */
export const DECORATOR = "(...args: any[]) => any";

/** The source of a decorator factory that appends some text. */
export function decorator(signature, ...appends) {
  return `/**\n${appends.map((text) => ` * @appends ${text}\n`).join("")} */\ndeclare function ${signature}: ${DECORATOR};\n`;
}

/** The files and options of a monorepo, from each package's source. A package imports another by its name. */
export function monorepo(packages, options = {}, resolve = (name) => `../${name}/src/index.ts`) {
  const paths = Object.fromEntries(Object.keys(packages).map((name) => [name, [resolve(name)]]));
  const files = Object.entries(packages).flatMap(([name, source]) => [
    [`packages/${name}/package.json`, { name, version: "1.0.0" }],
    [
      `packages/${name}/tsconfig.json`,
      { compilerOptions: { ...COMPILER_OPTIONS, rootDir: "..", paths }, include: ["src"] },
    ],
    [`packages/${name}/src/index.ts`, source],
  ]);
  const packageOptions = { entryPoints: ["src/index.ts"], disableSources: true };
  return [
    Object.fromEntries(files),
    { entryPoints: ["packages/*"], entryPointStrategy: "packages", packageOptions, ...options },
  ];
}
