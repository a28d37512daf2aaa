import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../test/support/project.js";

/** The `typedoc` command only starts this in a second process. */
const CLI = join(ROOT, "node_modules/typedoc/dist/cli.js");
const REPORT_USAGE = new URL("report-usage.js", import.meta.url).href;
const PLUGIN_CODE = pathToFileURL(join(ROOT, "dist/")).href;

/** One whole run of TypeDoc, in a new process. */
export function measure({ folder, flags, reset }, outputs, nodeFlags = []) {
  reset?.();
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ["--import", REPORT_USAGE, ...nodeFlags, CLI, ...outputs, ...flags],
    {
      cwd: folder,
      stdio: ["ignore", "inherit", "inherit", "pipe"],
    },
  );
  if (status !== 0) throw new Error(`TypeDoc failed in ${folder}`);
  return { time: performance.now() - start, ...JSON.parse(output[3]) };
}

/** The time with the plugin's code on the stack, in milliseconds and as a share of the run. */
export function profile(run, outputs) {
  measure(run, outputs, ["--cpu-prof", "--cpu-prof-name=run.cpuprofile"]);
  const { nodes, samples, timeDeltas } = JSON.parse(readFileSync(join(run.folder, "run.cpuprofile"), "utf8"));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const inPlugin = new Set(
    nodes.filter(({ callFrame }) => callFrame.url.startsWith(PLUGIN_CODE)).map(({ id }) => id),
  );
  for (const id of inPlugin) for (const child of byId.get(id).children ?? []) inPlugin.add(child);
  const timeOf = (isCounted) =>
    samples.reduce((sum, id, index) => sum + (isCounted(id) ? timeDeltas[index] : 0), 0) / 1000;
  const own = timeOf((id) => inPlugin.has(id));
  return { own, share: own / timeOf(() => true) };
}

/** Every comment and return type in a run's JSON. */
export function docsIn({ folder }) {
  const docs = [];
  JSON.parse(readFileSync(join(folder, "out.json"), "utf8"), (key, value) => {
    if (key === "text") docs.push(value);
    if (key === "signatures") docs.push(value[0].type.name);
    return value;
  });
  return docs.join("\n");
}
