// Generates the script that runs one implementation on one set of inputs. The script defines a
// global named `timed`, which measure.ts calls.

import { helpers, type Subject } from "./jobs.ts";
import { bundle } from "./size.ts";
import { type Batch, makeBatches, type Workload } from "./workloads.ts";

export interface Timed {
  /** Runs the whole workload once, and returns the number of calls that it made. */
  pass(): number;
  /** Returns a checksum of the results of the last pass. */
  checksum(): number;
}

type Loop = (
  values: Batch["values"],
  min: unknown,
  max: unknown,
  prepared: unknown,
  kept: unknown[],
) => number;

/** This function is sent to the engine as source text, so it must not use its module's scope. */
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

/**
 * Returns the script for a subject and a workload. The loop receives the bounds as arguments, so
 * that no engine can treat them as constants and fold them into the compiled code.
 */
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
