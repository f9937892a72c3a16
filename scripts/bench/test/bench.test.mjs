import assert from "node:assert/strict";
import { requireEngine } from "../../engines/locate.ts";
import { supervise } from "../../engines/supervise.ts";
import { measure, scriptFor } from "../measure.ts";
import { formatSpeed } from "../report.ts";
import { listJobs } from "../jobs.ts";

describe("the benchmark", () => {
  const jobOn = (workload) => listJobs().find((job) => job.workload === workload);
  const measureOnNode = (job) =>
    supervise(60, async (open) => measure(await open(requireEngine("node")), job, scriptFor(job)));

  it("times the code by hand and each way to load the function", async () => {
    const times = await measureOnNode(jobOn("mixed"));
    assert.equal(times.filter((time) => time > 0 && time < Infinity).length, 5);
  });

  for (const [fault, workload, call] of [
    ["reads a null bound as 0", "mixed", "Math.min(Math.max(x, min), max)"],
    ["returns the wrong object", "objects", "x"],
  ]) {
    it(`refuses a subject that ${fault}`, () =>
      assert.rejects(
        measureOnNode({ ...jobOn(workload), subjects: [{ name: "it", call }] }),
        /it gave wrong results/,
      ));
  }

  it("divides round by round, and takes the mean over closed workloads alone", () => {
    const row = (group, workload, ...rounds) => ({
      engine: "a",
      group,
      workload,
      subjects: [{ name: "ours" }],
      rounds,
    });
    const table = formatSpeed([
      row("closed", "thirds", [1, 2], [10, 10], [2, 18]),
      row("closed", "bytes", [1, 8]),
      row("open", "mixed", [1, 100]),
      row("ordered", "Dates", [2, 7]),
    ]);
    assert.match(table, /thirds .* 2\.00 +\|$/m);
    assert.match(table, /mean.* \*\*4\.00\*\*/);
    assert.match(table, /Dates +\| 3\.50 /);
    assert.match(table, /by 800% at most/);
  });
});
