// Usage: npm run bench -- [--rounds N] [--json] [words that an input's name must hold]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { INPUTS } from "./inputs.js";
import { docsIn, measure, profile } from "./measure.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string" }, json: { type: "boolean" } },
});
const AS_JSON = ["--json", "out.json"];
const outputs = values.json ? AS_JSON : ["--html", "site"];

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}\n`);
printRow("Input", "Rounds", "TypeDoc alone", "Time", "Peak memory", "Plugin's own time");
printRow("---", "---", "---", "---", "---", "---");
for (const { name, prepare, ...input } of INPUTS) {
  const rounds = Number(values.rounds ?? input.rounds);
  if (positionals.every((word) => name.includes(word))) printRow(name, rounds, ...compare(prepare(), rounds));
}

function compare({ alone, plugin, isSameSite }, rounds) {
  // This first pair warms the disk cache, and is not counted.
  for (const run of [alone, plugin]) measure(run, AS_JSON);
  if (isSameSite && docsIn(alone) !== docsIn(plugin))
    throw new Error("The two projects give different docs.");

  // Which of a pair goes first alternates, so that a drift in the machine's speed favours neither.
  const pairs = Array.from({ length: rounds }, (_, round) => {
    const inTurn = (list) => (round % 2 ? list.toReversed() : list);
    return inTurn(inTurn([alone, plugin]).map((run) => measure(run, outputs)));
  });
  const ratios = (figure) => spread(pairs.map(([without, with_]) => with_[figure] / without[figure]));
  const profiles = Array.from({ length: 3 }, () => profile(plugin, outputs));
  const [own, share] = ["own", "share"].map((figure) =>
    quantile(
      profiles.map((each) => each[figure]),
      0.5,
    ),
  );
  const seconds =
    quantile(
      pairs.map(([{ time }]) => time),
      0.5,
    ) / 1000;
  return [
    `${seconds.toFixed(1)} s`,
    ratios("time"),
    ratios("memory"),
    `${own.toFixed(0)} ms, ${(share * 100).toFixed(1)}%`,
  ];
}

/** The median, with the lower and upper quartile. */
function spread(numbers) {
  const [median, lower, upper] = [0.5, 0.25, 0.75].map((share) => quantile(numbers, share).toFixed(2));
  return `${median} (${lower}–${upper})`;
}

function quantile(numbers, share) {
  return numbers.toSorted((a, b) => a - b)[Math.round((numbers.length - 1) * share)];
}

function printRow(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}
