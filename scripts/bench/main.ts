// `npm run bench` measures the package's bundle sizes and its speed on several engines, and
// compares them with other libraries. It prints the results as Markdown tables.

import os from "node:os";
import { parseArguments } from "../arguments.ts";
import { howToGet, missingEngines, requireEngine } from "../engines/locate.ts";
import { showProgress } from "../progress.ts";
import { installSidePackages } from "../side-packages.ts";
import { runCommand } from "../command.ts";
import { UserError } from "../user-error.ts";
import { type Job, listJobs } from "./jobs.ts";
import { formatSpeed } from "./report.ts";
import { timeAll } from "./rounds.ts";
import { peersFolder, sizeTable } from "./size.ts";

const engineNames = ["chromium", "firefox", "node", "jsc", "spidermonkey"];

const usage = `Usage: npm run bench -- [options] [group or workload]...

Measures bundle sizes and speed. To time only some jobs, name a workload from the report or a group:
closed (Math.clamp with both bounds), open (with a null bound) or ordered (math-clamp/ordered).

  --engine NAME  ${engineNames.join(", ")}; repeatable (default: every one found)
  --rounds N     how many times to repeat each measurement (default: 3)
  --help         print this help`;

function timedEnginesFound(): string[] {
  const missing = missingEngines().filter(({ name }) => engineNames.includes(name));
  for (const engine of missing) {
    console.error(`Skipped: ${engine.name} is not installed: ${howToGet(engine)}`);
  }
  return engineNames.filter((name) => !missing.some((engine) => engine.name === name));
}

await runCommand(async () => {
  const { values, positionals: filters } = parseArguments({
    allowPositionals: true,
    options: {
      engine: { type: "string", multiple: true },
      rounds: { type: "string", default: "3" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) {
    console.log(usage);
    return 0;
  }
  if (!/^[1-9]\d*$/.test(values.rounds)) {
    throw new UserError(`--rounds takes a whole number above 0, not "${values.rounds}"`);
  }
  const chosen = [...new Set(values.engine ?? timedEnginesFound())].map((name) => {
    if (engineNames.includes(name)) return requireEngine(name);
    throw new UserError(`Unknown engine "${name}": choose from ${engineNames.join(", ")}`);
  });
  const isNamed = (job: Job, word: string): boolean => word === job.group || word === job.workload;
  const jobs = listJobs().filter(
    (job) => filters.length === 0 || filters.some((word) => isNamed(job, word)),
  );
  const unmatched = filters.find((word) => !jobs.some((job) => isNamed(job, word)));
  if (unmatched !== undefined) throw new UserError(`No job matches "${unmatched}"`);
  installSidePackages(peersFolder);
  console.log(`Size in bytes\n\n${sizeTable()}\n`);

  const rows = await timeAll(chosen, jobs, Number(values.rounds));
  showProgress("");
  console.log(`Time as a multiple of the same job by hand: the median of ${values.rounds} rounds`);
  console.log(`on ${os.cpus()[0]?.model}\n\n${formatSpeed(rows)}`);
  return 0;
});
