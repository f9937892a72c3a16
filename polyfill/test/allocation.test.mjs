import assert from "node:assert/strict";
import { outputOf } from "../../test/support/commands.mjs";

/** Returns how many bytes the heap grows per call, counting what the garbage collector freed. */
const bytesPerCall = (call) =>
  Number(
    outputOf("node", [
      "--no-concurrent-recompilation",
      // A collection on another thread could shrink the heap without the profiler seeing it.
      "--single-threaded-gc",
      "--expose-gc",
      "-e",
      `require("math-clamp/dist/math-clamp.min.js");
      const { range } = require("math-clamp/ordered");
      const doubles = Float64Array.from({ length: 1000 }, (_, i) => i / 333);
      const dates = Array.from(doubles, (x) => new Date(x * 1e12));
      const numbers = range({ min: 0.5, max: 1.5 }), times = range({ min: dates[300], max: dates[600] });
      const compared = range({ min: 300, max: 600 }, (a, b) => a - b);
      const results = new Float64Array(1000);
      const loop = (min, max) => { for (let i = 0; i < 1000; i++) results[i] = ${call}; };
      const millionCalls = () => { for (let i = 0; i < 1000; i++) loop(0.5, 1.5); };
      millionCalls();
      gc();
      millionCalls();
      const profiler = new v8.GCProfiler(), used = () => v8.getHeapStatistics().used_heap_size;
      profiler.start();
      let bytes = -used();
      millionCalls();
      bytes += used();
      for (const { beforeGC, afterGC } of profiler.stop().statistics)
        bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
      console.log(bytes / 1e6);`,
    ]),
  );

describe("in an optimized loop on V8", () => {
  it("the measure sees a call that allocates", () =>
    assert(bytesPerCall("(globalThis.kept = [doubles[i]]).length") > 16));

  for (const call of [
    "Math.clamp(doubles[i], min, max)",
    "Math.clamp(doubles[i], null, max)",
    "numbers.clamp(doubles[i])",
    "numbers.includes(doubles[i])",
    "times.includes(dates[i])",
    "compared.clamp(i)",
  ]) {
    it(`${call} allocates nothing`, () => {
      const bytes = bytesPerCall(call);
      // The smallest object takes 16 bytes, so a mean below 0.5 bytes per call is only noise.
      assert(Math.abs(bytes) < 0.5, `${bytes} bytes per call`);
    });
  }
});
