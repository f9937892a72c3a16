import { spawnSync } from "node:child_process";
import { isDeepStrictEqual } from "node:util";
import { UserError } from "../user-error.ts";
import type { Subject } from "./subjects.ts";
import { type Batch, makeBatches, type Workload } from "./workloads.ts";

type Loop = (values: Batch["values"], min: Batch["min"], max: number, prepared: unknown) => number;

/** Goes to the engines as text. After a warm-up, the fastest slice is the least disturbed one. */
function time(batches: Batch[], prepare: (batch: Batch) => unknown, loop: Loop): string {
  const prepared = batches.map(prepare);
  const pass = (): number[] =>
    batches.map(({ values, min, max }, index) => loop(values, min, max, prepared[index]));
  const callsPerPass = batches.reduce((count, { values }) => count + values.length, 0);
  const sums = pass();

  const runFor = (milliseconds: number): number => {
    const start = performance.now();
    let passes = 0;
    for (; performance.now() - start < milliseconds; passes++) {
      if (pass().some((sum, index) => sum !== sums[index])) throw new Error("a sum changed");
    }
    return ((performance.now() - start) * 1e6) / (passes * callsPerPass);
  };
  runFor(150);
  const nanoseconds = Math.min(...Array.from({ length: 5 }, () => runFor(25)));
  return JSON.stringify({ nanoseconds, sums });
}

/** The bounds reach the loop as arguments, so that no engine can fold them into its code. */
export const programFor = ({ setup = "", prepare, call }: Subject, workload: Workload): string => `
${setup}
function loop(values, min, max, prepared) {
  let sum = 0;
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    sum += ${call};
  }
  return sum;
}
(typeof print === "function" ? print : console.log)(
  (${time})((${makeBatches})("${workload}"), ({ min, max }) => ${prepare}, loop),
);`;

/** Runs a program in a process of its own, and returns its nanoseconds per call. */
export function measure(enginePath: string, file: string, expectedSums: number[]): number {
  const { status, stdout, stderr } = spawnSync(enginePath, [file], { encoding: "utf8" });
  if (status !== 0) throw new UserError(`${enginePath} ${file} failed: ${stderr}${stdout}`);
  const { nanoseconds, sums } = JSON.parse(stdout);
  if (!isDeepStrictEqual(sums, expectedSums)) {
    throw new UserError(`${enginePath} ${file} gave the sums ${sums}, not ${expectedSums}`);
  }
  return nanoseconds;
}
