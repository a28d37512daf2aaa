import { stripVTControlCharacters } from "node:util";
import { expect } from "chai";
import { Application, resetReflectionID } from "typedoc";
import { PLUGIN, writeProject } from "./project.js";
import { SiteReader } from "./site-reader.js";

/** Runs TypeDoc with the plugin. Any warning or error fails the test. */
export async function build(source, options) {
  const site = await attempt(source, options);
  expect([...site.errors, ...site.warnings]).to.deep.equal([]);
  return site;
}

/** Runs TypeDoc with the plugin, and leaves the log for the test to judge. */
export function attempt(source, options) {
  return convertIn(writeProject(source, options));
}

export function withoutPlugin(source, options) {
  return convertIn(writeProject(source, options), { plugin: [] });
}

export async function convertIn(folder, overrides) {
  const { result, log } = await inFolder(folder, async () => {
    // So that the JSON of two runs can be compared.
    resetReflectionID();
    const app = await Application.bootstrapWithPlugins({ plugin: [PLUGIN], ...overrides });
    const project = app.logger.hasErrors() ? undefined : await app.convert();
    if (project) app.validate(project);
    return { app, project };
  });
  // The last resort is never a way to pass.
  if (!overrides?.plugin)
    expect(log.infos.filter((line) => line.includes("Addenda skipped"))).to.deep.equal([]);
  return new SiteReader({ ...result, ...log, folder });
}

/** Runs something in a folder, and collects what it logs. */
export async function inFolder(folder, run) {
  const log = { infos: [], warnings: [], errors: [] };
  const [before, { info, warn, error }] = [process.cwd(), console];
  // The rest of a message is an excerpt from the source.
  const collectIn = (list) => (message) => list.push(stripVTControlCharacters(message).split("\n\n")[0]);
  Object.assign(console, {
    info: collectIn(log.infos),
    warn: collectIn(log.warnings),
    error: collectIn(log.errors),
  });
  process.chdir(folder);
  try {
    return { result: await run(), log };
  } finally {
    process.chdir(before);
    Object.assign(console, { info, warn, error });
  }
}

/** Checks that there is one message for each list of words, in any order, and no other. */
export function expectMessages(messages, ...expected) {
  const described = messages.map(
    (message) => expected.find((words) => words.every((word) => message.includes(word))) ?? message,
  );
  expect(described).to.have.deep.members(expected);
}
