// Loaded into a measured process, to say on the way out how much memory it held at most.
import { writeSync } from "node:fs";

process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));
