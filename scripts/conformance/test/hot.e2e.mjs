import assert from "node:assert/strict";
import { folderWith } from "../../../test/support/files.mjs";
import { requireEngine } from "../../engines/locate.ts";
import { runPlan } from "../plan.ts";
import { loadSuite } from "../suite.ts";
import { test262Json } from "./support.mjs";

const files = loadSuite({ hot: true }).filter((test) => test.isHot && test.mode === "strict");

// For each engine, `inTopTier` is an expression that tells whether the function around it is
// running in the top JIT tier, and `lowTiersOnly` is a flag that turns that tier off. Some of the
// `flags` keep compilation on the main thread, so that the answer is the same on a busy machine.
const engines = {
  node: {
    // One bit of the optimization status says whether the current frame is TurboFan code. It is
    // 4096 before V8 14, and 2048 since. Reading the status is too slow to do on every call, so the
    // expression reads it only on the last call of the warm-up.
    inTopTier: `counts[N] === warmUp && !!(%GetOptimizationStatus(site) & ${parseInt(process.versions.v8) < 14 ? 4096 : 2048})`,
    flags: ["--allow-natives-syntax", "--no-concurrent-recompilation"],
    lowTiersOnly: "--no-turbofan",
  },
  spidermonkey: {
    inTopTier: "inIon() === true",
    flags: ["--ion-offthread-compile=off"],
    lowTiersOnly: "--no-ion",
  },
  jsc: {
    inTopTier: "isFinalTier() && $vm.ftlTrue()",
    flags: ["--useDollarVM=true", "--useConcurrentJIT=false"],
    lowTiersOnly: "--useFTLJIT=false",
  },
};

/** Rewrites a test to fail unless each call site is in the top tier at the end of its warm-up. */
function demandingTopTier(body, inTopTier) {
  let count = 0;
  const watched = body.replace(/function (\(.*?\)) \{ (?=.*Math\.clamp\()/g, (_, parameters) =>
    `function site${parameters} {
      counts[N]++; var top = ${inTopTier}; if (counts[N] === warmUp) reached[N] = top;
    `.replaceAll("[N]", `[${count++}]`),
  );
  assert.equal(count, body.split("Math.clamp(").length - 1);
  return `var counts = new Int32Array(${count}), reached = new Uint8Array(${count});
    ${watched}
    assert.sameValue(reached.filter(Boolean).length, ${count}, "sites in the top tier");`;
}

describe("--hot", function () {
  this.timeout(600_000);

  for (const [name, { inTopTier, flags, lowTiersOnly }] of Object.entries(engines)) {
    const runWith = async (extraArgs, chosen) => {
      const watched = chosen.map(({ file, body }) => [
        file,
        demandingTopTier(body, inTopTier).replace("features:", "flags: [onlyStrict]\nfeatures:"),
      ]);
      const filters = [folderWith(Object.fromEntries(watched))];
      const engines = [{ ...requireEngine(name), extraArgs }];
      return (await runPlan({ engines, filters, timeoutSeconds: 120 }))[0];
    };

    it(`takes every call site to the top tier of ${name}`, async () => {
      const { passed, failures } = await runWith(flags, files);
      assert.deepEqual([passed, failures], [files.length, []]);
    });

    it(`is seen not to with ${lowTiersOnly}`, async () => {
      const smallest = files.filter(({ file }) => file.endsWith("unused-result.js"));
      const { failures } = await runWith([...flags, lowTiersOnly], smallest);
      assert.match(failures[0].message, /^sites in the top tier: expected \d+, got 0$/);
    });
  }

  for (const [name, flag] of [
    ["spidermonkey", "--no-ion"],
    ["spidermonkey", "--ion-eager"],
    ["jsc", "--useDFGJIT=false"],
  ]) {
    it(`runs on ${name} with ${flag}`, async () => {
      const engine = ["--engine", name, `--engine-arg=${flag}`];
      const { code, runs } = await test262Json(...engine, "--hot", "unused-result");
      assert.deepEqual([code, runs[0].passed], [0, 2]);
    });
  }
});
