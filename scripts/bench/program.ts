// One subject on one workload, as a script that defines `timed`.

import { helpers, type Subject } from "./jobs.ts";
import { bundle } from "./size.ts";
import { type Batch, makeBatches, type Workload } from "./workloads.ts";

export interface Timed {
  /** Goes through the workload once, and returns the number of calls. */
  pass(): number;
  /** Of the last pass's results. */
  checksum(): number;
}

type Loop = (
  values: Batch["values"],
  min: unknown,
  max: unknown,
  prepared: unknown,
  kept: unknown[],
) => number;

/** Goes to the engines as text. */
function makeTimed(batches: Batch[], prepare: (batch: Batch) => unknown, loop: Loop): Timed {
  const prepared = batches.map(prepare);
  const calls = batches.reduce((count, { values }) => count + values.length, 0);
  const kept: unknown[] = Array.from(batches[0]?.values ?? [], () => null);
  let sums: number[] = [];
  return {
    pass() {
      sums = batches.map(({ values, min, max }, i) => loop(values, min, max, prepared[i], kept));
      return calls;
    },
    checksum: () =>
      [...sums, ...kept].reduce(
        (sum: number, result) => sum + Number(Object(result).rank ?? result),
        0,
      ),
  };
}

/** The bounds reach the loop as arguments, so that no engine can fold them into its code. */
export function programFor(subject: Subject, workload: Workload): string {
  const { script = "", imports = "", prepare, call } = subject;
  const givesNumbers = !["BigInts", "Dates", "objects"].includes(workload);
  const module = `${helpers}; ${imports};
    function loop(values, min, max, prepared, kept) {
      let sum = 0;
      for (let i = 0; i < values.length; i++) {
        const x = values[i];
        ${givesNumbers ? "sum +=" : "kept[i] ="} ${call};
      }
      return sum;
    }
    const batches = (${makeBatches})("${workload}");
    globalThis.timed = (${makeTimed})(batches, ({ min, max }) => ${prepare}, loop);`;
  return script + bundle(module, { format: "iife" });
}
