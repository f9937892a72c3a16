import assert from "node:assert/strict";
import { fileWith, until } from "../../test-support.mjs";
import { engines } from "../../engines/table.ts";
import { requireEngine } from "../../engines/locate.ts";
import { runPlan } from "../plan.ts";
import { readOwnPolyfill } from "../polyfills.ts";
import { processesWith, suiteWith, test262, test262Json } from "./support.mjs";

describe("on every engine", () => {
  const suiteDir = suiteWith({
    "must-fail.js": `assert.sameValue(0, -0, "must fail");`,
    "must-pass.js": `assert.sameValue(0, 0, "must pass");`,
    "no-parse.js": `var 1;`,
    "sloppy-only.js": `undeclared = 1;`,
  });

  for (const { name } of engines) {
    it(`${name} passes what must pass, fails what must fail, and has two modes`, async () => {
      const [{ passed, failures }] = await runPlan({
        engines: [requireEngine(name)],
        suiteDir,
        timeoutSeconds: 30,
      });
      assert.deepEqual(
        failures.map(({ file, mode }) => `${file} ${mode}`),
        [
          "test/must-fail.js sloppy",
          "test/must-fail.js strict",
          "test/no-parse.js sloppy",
          "test/no-parse.js strict",
          "test/sloppy-only.js strict",
        ],
      );
      assert.equal(failures[0].message, "must fail: expected -0, got 0");
      assert.equal(passed, 3);
    });
  }

  it("--native finds no function, and passes no test", async () => {
    const { code, runs } = await test262Json("--engine", "all", "--native", "--timeout", "30");
    assert.equal(code, 1);
    assert.deepEqual(
      runs.map(({ engine, hasNative, passed }) => [engine, hasNative, passed]),
      engines.map(({ name }) => [name, false, 0]),
    );
    for (const { engine, version } of runs) assert.match(version, /\d\.\d/, engine);
  }).timeout(600_000);

  it("a polyfill with a BOM, CRLF and a last-line comment loads", async () => {
    const es5 = readOwnPolyfill({ es5: true }).source.trim();
    const polyfill = fileWith(`\uFEFF// é\r\n${es5}\r\n// the end`);
    const { runs } = await test262Json("--engine", "all", "--polyfill", polyfill, "nan.js");
    assert.deepEqual(
      runs.map(({ passed }) => passed),
      engines.map(() => 2),
    );
  });
});

describe("engine262 with Math.clamp built in", () => {
  const engine = ["--engine", "engine262=engine262-with-clamp"];

  it("passes the suite with no polyfill", async () => {
    const { code, runs } = await test262Json(...engine, "--native");
    assert.deepEqual([code, runs[0].subject, runs[0].failures], [0, "native", []]);
    assert.deepEqual(
      [...new Set(runs[0].skips.map(({ message }) => message))],
      ["needs IsHTMLDDA"],
    );
  });

  it("fills both columns by default", async () => {
    const { stdout } = await test262([...engine, "nan.js"]);
    assert.match(stdout, /\| 2 passed, 0 failed \| 2 passed, 0 failed \|/);
  });
});

describe("the runner on Chromium", () => {
  const chromium = ["--engine", "chromium"];
  const hanging = fileWith("Math.clamp = () => { for (;;); }");

  it("refuses what is not a browser", async () => {
    const { code, stderr } = await test262(["--engine", "chromium=true"]);
    assert.equal(code, 2);
    assert.match(stderr, /^.*did not start as Chromium.*\n$/);
  });

  it("ends a test that hangs", async () => {
    const { code, runs } = await test262Json(
      ...chromium,
      "--polyfill",
      hanging,
      "--timeout",
      "4",
      "nan.js",
    );
    assert.deepEqual([code, runs[0].failures[0].message], [1, "the engine timed out after 4 s"]);
  });

  it("cleans up after Ctrl-C", async () => {
    const { code } = await test262([...chromium, "--polyfill", hanging, "--timeout", "600"], {
      async whileRunning(child, temporary) {
        await until(
          () => processesWith(temporary).some((line) => line.includes("renderer")),
          "no page opened",
        );
        child.kill("SIGINT");
      },
    });
    assert.equal(code, 130);
  });
});
