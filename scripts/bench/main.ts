// npm run bench

import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { markdownTable } from "markdown-table";
import {
  howToGet,
  type InstalledEngine,
  missingEngines,
  requireEngine,
} from "../engines/locate.ts";
import { readOwnPolyfill } from "../conformance/polyfills.ts";
import { fromRoot } from "../paths.ts";
import { showProgress } from "../progress.ts";
import { installSidePackages } from "../side-packages.ts";
import { runCommand, UserError } from "../user-error.ts";
import { measure, programFor } from "./measure.ts";
import { type Row, speedTable } from "./report.ts";
import { bundle, gzipSize, ownImports, peersFolder } from "./size.ts";
import { buildSubjects, peerImports } from "./subjects.ts";
import { closedWorkloads, expectedSums, workloads } from "./workloads.ts";

const engineNames = ["node", "jsc", "spidermonkey"];

const usage = `Usage: npm run bench -- [options]

  --engine NAME  ${engineNames.join(", ")}; repeatable (default: every one found)
  --rounds N     how often to time each cell (default: 5)
  --help         print this`;

function timedEnginesFound(): string[] {
  const missing = missingEngines().filter(({ name }) => engineNames.includes(name));
  for (const engine of missing) {
    console.error(`Skipped: ${engine.name} is not installed: ${howToGet(engine)}`);
  }
  return engineNames.filter((name) => !missing.some((engine) => engine.name === name));
}

function timeAll(chosen: InstalledEngine[], rounds: number): Row[] {
  // Kept after the run, for profiling.
  const folder = fromRoot("node_modules/.cache/bench");
  fs.mkdirSync(folder, { recursive: true });

  const { closed, open } = buildSubjects();
  const cases = workloads.map((workload) => ({
    workload,
    sums: expectedSums(workload),
    programs: (closedWorkloads.includes(workload) ? closed : open).map((subject) => {
      const file = path.join(folder, `${subject.name} on ${workload}.cjs`);
      fs.writeFileSync(file, programFor(subject, workload));
      return { name: subject.name, file };
    }),
  }));
  const rows = chosen.flatMap(({ name, path }) =>
    cases.map((each) => ({ ...each, engine: name, path, times: {} as Row["times"] })),
  );
  for (let round = 1; round <= rounds; round++) {
    for (const { engine, path, workload, programs, sums, times } of rows) {
      showProgress(`Round ${round} of ${rounds}: ${engine}, ${workload}`);
      // Every other round runs backwards, so that no subject always follows the same one.
      for (const { name, file } of round % 2 ? programs : programs.toReversed()) {
        (times[name] ??= []).push(measure(path, file, sums));
      }
    }
  }
  showProgress("");
  return rows;
}

function sizeTable(): string {
  const bundles = Object.entries({ ...ownImports, ...peerImports }).map(
    ([name, module]) => [name, bundle(module)] as const,
  );
  return markdownTable([
    ["Bundle", "Minified", "Gzipped"],
    ...[["math-clamp.min.js", readOwnPolyfill().source] as const, ...bundles].map(
      ([name, code]) => [name, `${Buffer.byteLength(code)}`, `${gzipSize(code)}`],
    ),
  ]);
}

await runCommand(() => {
  const { values } = parseArgs({
    options: {
      engine: { type: "string", multiple: true },
      rounds: { type: "string", default: "5" },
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
  const chosen = (values.engine ?? timedEnginesFound()).map((name) => {
    if (engineNames.includes(name)) return requireEngine(name);
    throw new UserError(`Unknown engine "${name}": choose from ${engineNames.join(", ")}`);
  });
  installSidePackages(peersFolder);

  console.log(`Size in bytes\n\n${sizeTable()}\n`);
  const table = speedTable(timeAll(chosen, Number(values.rounds)));
  console.log(`Time as a multiple of the idiom's: median (least–most) of ${values.rounds} rounds`);
  console.log(`on ${os.cpus()[0]?.model}\n\n${table}`);
  return 0;
});
