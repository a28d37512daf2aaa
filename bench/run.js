// Usage: npm run bench -- [--rounds N] [--json] [words that an input's name must hold]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { INPUTS, OPTION_INPUTS, PRESET_INPUTS } from "./inputs.js";
import { docsIn, measure, profile } from "./measure.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string" }, json: { type: "boolean" } },
});
const AS_JSON = ["--json", "out.json"];
const NO_OUTPUT = ["--emit", "none"];
const outputs = values.json ? AS_JSON : ["--html", "site"];

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
printTable(INPUTS, ["TypeDoc alone", "Time", "Peak memory", "Plugin's own time"], compare);
printTable(OPTION_INPUTS, ["Without the option", "Time", "Peak memory", "Added time"], compareOption);
printTable(PRESET_INPUTS, ["Without the preset", "Processor time"], comparePreset);

function printTable(inputs, columns, cellsFor) {
  const chosen = inputs.filter(({ name }) => positionals.every((word) => name.includes(word)));
  if (!chosen.length) return;
  console.log();
  printRow("Input", "Rounds", ...columns);
  printRow("---", "---", ...columns.map(() => "---"));
  for (const { name, prepare, ...input } of chosen) {
    const rounds = Number(values.rounds ?? input.rounds);
    printRow(name, rounds, ...cellsFor(prepare(), rounds));
  }
}

function compare({ alone, plugin, isSameSite }, rounds) {
  // This first pair warms the disk cache, and is not counted.
  for (const run of [alone, plugin]) measure(run, AS_JSON);
  if (isSameSite && docsIn(alone) !== docsIn(plugin))
    throw new Error("The two projects give different docs.");

  const pairs = measurePairs([alone, plugin], outputs, rounds);
  const profiles = Array.from({ length: 3 }, () => profile(plugin, outputs));
  const [own, share] = ["own", "share"].map((figure) => median(profiles.map((each) => each[figure])));
  return [...cellsOf(pairs), `${own.toFixed(0)} ms, ${(share * 100).toFixed(1)}%`];
}

function compareOption(runs, rounds) {
  for (const run of runs) measure(run, NO_OUTPUT);
  const pairs = measurePairs(runs, NO_OUTPUT, rounds);
  const added = median(pairs.map(([without, with_]) => with_.time - without.time));
  return [...cellsOf(pairs), `${added.toFixed(0)} ms`];
}

function comparePreset(runs, rounds) {
  const pairs = measurePairs(runs, AS_JSON, rounds).map((pair) => pair.map(({ processor }) => processor));
  const seconds = median(pairs.map(([without]) => without)) / 1000;
  return [`${seconds.toFixed(1)} s`, spread(pairs.map(([without, with_]) => with_ / without))];
}

/** Which of a pair goes first alternates, so that a drift in the machine's speed favours neither. */
function measurePairs(runs, flags, rounds) {
  return Array.from({ length: rounds }, (_, round) => {
    const inTurn = (list) => (round % 2 ? list.toReversed() : list);
    return inTurn(inTurn(runs).map((run) => measure(run, flags)));
  });
}

/** The first run's time, and the second's time and memory as ratios to the first's. */
function cellsOf(pairs) {
  const ratios = (figure) => spread(pairs.map(([without, with_]) => with_[figure] / without[figure]));
  const seconds = median(pairs.map(([{ time }]) => time)) / 1000;
  return [`${seconds.toFixed(1)} s`, ratios("time"), ratios("memory")];
}

function median(numbers) {
  return quantile(numbers, 0.5);
}

/** The median, with the lower and upper quartile. */
function spread(numbers) {
  const [middle, lower, upper] = [0.5, 0.25, 0.75].map((share) => quantile(numbers, share).toFixed(2));
  return `${middle} (${lower}–${upper})`;
}

function quantile(numbers, share) {
  return numbers.toSorted((a, b) => a - b)[Math.round((numbers.length - 1) * share)];
}

function printRow(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}
