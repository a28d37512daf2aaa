// Loaded into the process that is measured. It reports its peak memory and processor time on file descriptor 3.
import { writeSync } from "node:fs";

process.on("exit", () => {
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  writeSync(3, JSON.stringify({ memory: maxRSS, processor: (userCPUTime + systemCPUTime) / 1000 }));
});
