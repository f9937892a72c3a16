// `npm run mutate` does mutation testing of the test262 suite. It runs the suite on faulty copies
// of the polyfill (mutants), and fails if the suite passes a mutant that behaves wrongly.

import esbuild from "esbuild";
import { parseArguments } from "../arguments.ts";
import { execute } from "../conformance/execute.ts";
import { loadSuite, type Test } from "../conformance/suite.ts";
import { vmHost } from "../engines/vm-host.ts";
import { edgeTriples } from "../interpreter/inputs.ts";
import { showCall, subjectFrom } from "../interpreter/outcomes.ts";
import { readFromDisk } from "../paths.ts";
import { runCommand } from "../command.ts";
import { UserError } from "../user-error.ts";
import { fastPathMutants, withFastPath } from "./fast-paths.ts";
import { listedMutants, type Mutant, strykerMutants } from "./mutants.ts";

/**
 * Compiles the implementation into a script that installs it as Math.clamp. The script bypasses the
 * package's shim. Where a Math.clamp already exists, the shim compares it with the implementation,
 * and so would call the mutant before the suite does.
 */
function asScript(source: string): string {
  const { code } = esbuild.transformSync(source, { loader: "ts", format: "iife", globalName: "m" });
  return `"use strict"; ${code}
    Object.defineProperty(Math, "clamp", { value: m.default, writable: true, configurable: true })`;
}

await runCommand(async () => {
  const { positionals: filters } = parseArguments({ allowPositionals: true });
  const all = loadSuite({ filters, hot: true });
  const suite = all.filter((test) => !test.isHot);
  // The slow tests in test262/hot/ run only in strict mode, because sloppy mode would take long and
  // catch no more mutants. run-time-arguments.js catches the most, so running it first saves time.
  const rank = (test: Test): number => (test.file.endsWith("run-time-arguments.js") ? 0 : 1);
  const hot = all
    .filter((test) => test.isHot && test.mode === "strict")
    .sort((a, b) => rank(a) - rank(b));
  const original = readFromDisk("polyfill/src/implementation.ts");

  async function passes(tests: Test[], source: string): Promise<boolean> {
    const subject = { polyfill: asScript(source) };
    for (const test of tests) if ((await execute(vmHost(), test, subject)).failure) return false;
    return true;
  }
  for (const source of [original, withFastPath(original, "false", "0")]) {
    if (!(await passes([...suite, ...hot], source)))
      throw new UserError(
        "The suite fails on the unmutated implementation, so it cannot judge mutants",
      );
  }
  const expected = edgeTriples.map(subjectFrom(asScript(original)));

  /** Describes a call on edge values for which the mutant and the original differ, if any. */
  function differenceIn({ source }: Mutant): string | undefined {
    const subject = subjectFrom(asScript(source));
    const args = edgeTriples.find((triple, index) => subject(triple) !== expected[index]);
    return args && `${showCall(args)} gives ${subject(args)}`;
  }

  // A mutant from Stryker may be harmless, but those in this folder's lists are all real bugs.
  const knownMistake = (): string => "it is a known mistake";
  let exitCode = 0;
  for (const [label, mutants, tests, findFault] of [
    ["from Stryker", await strykerMutants(original), suite, differenceIn],
    ["listed mistakes", listedMutants(original), suite, knownMistake],
    ["mistakes in native fast paths", fastPathMutants(original), suite, knownMistake],
    [
      "of them after 500,000 calls, by --hot",
      fastPathMutants(original, "++calls > 5e5"),
      hot,
      knownMistake,
    ],
  ] as const) {
    let caught = 0;
    for (const mutant of mutants) {
      if (!(await passes(tests, mutant.source))) {
        caught++;
        continue;
      }
      const fault = findFault(mutant);
      console.log(fault ? `MISSED ${mutant.title}: ${fault}` : `harmless ${mutant.title}`);
      if (fault) exitCode = 1;
    }
    console.log(`${mutants.length} ${label}: ${caught} caught`);
  }
  return exitCode;
});
