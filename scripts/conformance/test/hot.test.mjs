import assert from "node:assert/strict";
import { fileWith } from "../../../test/support/files.mjs";
import { requireEngine } from "../../engines/locate.ts";
import { vmHost } from "../../engines/vm-host.ts";
import { execute } from "../execute.ts";
import { runPlan } from "../plan.ts";
import { readOwnPolyfill } from "../polyfills.ts";
import { loadSuite } from "../suite.ts";
import { test262, test262Json } from "./support.mjs";

const ourScript = readOwnPolyfill().source;

describe("the runner, with --hot,", () => {
  it("fails a function that goes wrong late, which passes without it", async () => {
    const late = fileWith(`${ourScript} var right = Math.clamp, calls = 0;
      Math.clamp = (x, min, max) => (++calls > 3e5 && x === 0 ? 0 : right(x, min, max));`);
    const args = ["--engine", "node", "--polyfill", late, "zeros"];
    const cold = await test262(args);
    assert.equal(cold.code, 0, cold.stdout);
    const { code, stdout } = await test262([...args, "--hot", "constant"]);
    assert.equal(code, 1);
    assert.match(stdout, /hot\/constant-arguments\.js \(strict\)\n.*expected -0, got 0\n.* --hot /);
  });

  it("skips the hot files on an engine that the table lists as an interpreter", async () => {
    const engine = ["--engine", `quickjs=${process.execPath}`];
    const { code, runs } = await test262Json(...engine, "--hot", "types");
    assert.deepEqual([code, runs[0].passed, runs[0].skipped], [0, 2, 2]);
    assert.match(runs[0].skips[0].message, /^needs a compiler/);
  });

  for (const [name, flag] of [
    ["node", "--no-opt"],
    ["shell", "--jitless"],
  ]) {
    it(`runs the hot files on ${name} with ${flag}`, async () => {
      const late = fileWith(`${ourScript} var right = Math.clamp, calls = 0;
        Math.clamp = (x, min, max) => (++calls > 2e4 ? 7 : right(x, min, max));`);
      const { code, runs } = await test262Json(
        ...["--engine", `${name}=${process.execPath}`, `--engine-arg=${flag}`],
        ...["--polyfill", late, "--hot", "run-time"],
      );
      assert.deepEqual([code, runs[0].failed, runs[0].skipped], [1, 2, 0]);
      assert.match(runs[0].failures[0].message, /got 7$/);
    });
  }

  it("gives a hot file more time where calls are slow, unless --timeout sets the limit", async () => {
    // The first calls take a millisecond each, so the file exceeds the limit for ordinary tests.
    const source = `${ourScript} var right = Math.clamp, calls = 0;
      var pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      Math.clamp = (x, min, max) => (++calls < 2500 && pause(), right(x, min, max));`;
    const plan = {
      engines: [requireEngine("node")],
      subject: { file: "slow.js", source, isOurs: false },
      filters: ["constant-arguments"],
      hot: true,
    };
    const [[scaled], [fixed]] = await Promise.all([
      runPlan({ ...plan, leastTimeoutSeconds: 2 }),
      runPlan({ ...plan, timeoutSeconds: 2 }),
    ]);
    assert.deepEqual([scaled.passed, scaled.failures], [2, []]);
    assert.match(fixed.failures[0].message, /timed out after 2 s/);
  });
});

// JavaScript cannot make a JIT compiler miscompile a call. So these tests rewrite one call site at
// a time, as a compiler with a wrong assumption would, and check that the hot file then fails.
describe("each call site", () => {
  const quickVersionOf = (name) => {
    const [test] = loadSuite({ hot: true, filters: [name] });
    return { ...test, body: test.body.replace(/(?<=var (warmUp|turn) = )\d+/g, "40") };
  };
  const fails = async (test, body = test.body) =>
    !!(await execute(vmHost(), { ...test, body }, { polyfill: ourScript })).failure;
  const withSite = ({ body }, { 0: call, index }, replacement) =>
    body.slice(0, index) + replacement + body.slice(index + call.length);
  const sitesOf = ({ body }) => [...body.matchAll(/Math\.clamp\([^()]*\)/g)];

  it("of uses-of-the-result.js fails under some wrong assumption about the result", async () => {
    const test = quickVersionOf("uses-of-the-result");
    assert(!(await fails(test)));
    const assumptions = {
      "never -0": "r + 0",
      "never NaN": "r === r ? r : 0",
      "never above the upper bound": "r === r && max < r ? max : r",
      "never at the upper bound": "r === max ? r - 1 : r",
      "never negative": "r < 0 ? 0 : r",
      "never below one": "r < 1 ? -1 : r",
    };
    const sites = sitesOf(test);
    assert(sites.length >= 20);
    for (const site of sites) {
      let isCaught = false;
      for (const wrong of Object.values(assumptions)) {
        isCaught ||= await fails(test, withSite(test, site, `((r) => ${wrong})(${site[0]})`));
      }
      assert(isCaught, test.body.slice(site.index).split("\n")[0]);
    }
  });

  it("of unused-result.js fails if the call is removed", async () => {
    const test = quickVersionOf("unused-result");
    assert(!(await fails(test)));
    const sites = sitesOf(test);
    assert(sites.length >= 8);
    for (const site of sites) assert(await fails(test, withSite(test, site, "0")), site[0]);
  });
});
