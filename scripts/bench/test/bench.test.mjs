import assert from "node:assert/strict";
import { readOwnPolyfill } from "../../conformance/polyfills.ts";
import { fileWith } from "../../test-support.mjs";
import { measure, programFor } from "../measure.ts";
import { speedTable } from "../report.ts";
import { expectedSums, makeBatches } from "../workloads.ts";

describe("the benchmark", () => {
  const measureCall = (call) => {
    const file = fileWith(programFor({ setup: readOwnPolyfill().source, call }, "mixed"));
    return measure(process.execPath, file, expectedSums("mixed"));
  };

  it("accepts right results", () => assert(measureCall("Math.clamp(x, min, max)") > 0));

  it("refuses a subject that reads a null bound as 0", () =>
    assert.throws(() => measureCall("Math.min(Math.max(x, min), max)"), /gave the sums/));

  it("draws values below, inside and above as its workloads say", () => {
    const thirds = ({ values, min, max }) =>
      [(x) => x < min, (x) => x >= min && x <= max, (x) => x > max].map((isIn) =>
        ((3 * values.filter(isIn).length) / values.length).toFixed(1),
      );
    assert.deepEqual(makeBatches("mixed").slice(0, 3).map(thirds).map(String), [
      "1.0,1.0,1.0",
      "0.0,3.0,0.0",
      "1.0,1.0,1.0",
    ]);
  });

  it("divides round by round, and takes the mean over closed workloads alone", () => {
    const table = speedTable([
      { engine: "a", workload: "thirds", times: { idiom: [1, 10, 2], ours: [2, 10, 18] } },
      { engine: "a", workload: "bytes", times: { idiom: [1], ours: [8] } },
      { engine: "a", workload: "mixed", times: { idiom: [1], ours: [100] } },
    ]);
    assert.match(table, /thirds .* 2\.00 \(1\.0–9\.0\)/);
    assert.match(table, /Geometric mean .* 4\.00/);
  });
});
