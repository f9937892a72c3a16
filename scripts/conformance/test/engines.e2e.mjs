import assert from "node:assert/strict";
import { until } from "../../../test/support/commands.mjs";
import { fileWith, folderWith } from "../../../test/support/files.mjs";
import { ourEngines as engines } from "../../engines/table.ts";
import { requireEngine } from "../../engines/locate.ts";
import { supervise } from "../../engines/supervise.ts";
import { execute } from "../execute.ts";
import { runPlan } from "../plan.ts";
import { loadSuite } from "../suite.ts";
import { cases, mustFail, namesIn } from "./cases.mjs";
import { buggy, processesWith, test262, test262Json } from "./support.mjs";

describe("on every engine", () => {
  const filters = [folderWith(cases)];
  // Each engine must skip the files whose names match its pattern. Any other skip is a failure.
  const lacks = {
    hermes: /module|raw/,
    quickjs: /raw/,
    duktape: /async|module|raw/,
    mujs: /async|module/,
    rhino: /module|raw/,
  };

  // The runner is right to fail these files. Bun throws a BuildMessage instead of a SyntaxError for
  // a module that does not parse, and MuJS ignores a "use strict" that follows another directive.
  const faults = { bun: ["pass-module-parse.js"], mujs: ["pass-parse-second-directive.js"] };

  for (const { name } of engines) {
    it(`${name} gives each file the verdict that INTERPRETING.md does`, async () => {
      const plan = { engines: [requireEngine(name)], filters };
      const [{ failures, skips }] = await runPlan(plan);
      const isSkipped = (file) => lacks[name]?.test(file);
      assert.deepEqual(namesIn(skips), Object.keys(cases).filter(isSkipped).sort());
      assert.deepEqual(namesIn(failures), [
        ...mustFail.filter((file) => !isSkipped(file)),
        ...(faults[name] ?? []),
      ]);
      assert.equal(failures[0].message, "must fail: expected -0, got 0");
    });

    // The runner starts no test on an engine without the function, so this starts them itself.
    it(`${name} passes no file without the function`, () =>
      supervise(60, async (open) => {
        const host = await open(requireEngine(name));
        for (const test of loadSuite().filter(({ mode }) => mode === "sloppy")) {
          const { failure, output } = await execute(host, test);
          assert(failure && !output.cutOff && !output.neverStarted, `${test.file}: ${failure}`);
        }
      }));
  }

  it("--native finds no function, and --hot is skipped only without a compiler", async () => {
    const { code, runs } = await test262Json("--engine", "all", "--native", "--hot");
    assert.equal(code, 1);
    assert.deepEqual(
      runs.map(({ engine, hasNative }) => [engine, hasNative]),
      engines.map(({ name }) => [name, false]),
    );
    const skipsHotFiles = ({ skips }) => skips.some(({ file }) => file === "hot/changing-types.js");
    assert.deepEqual(
      runs.filter((run) => !skipsHotFiles(run)).map(({ engine }) => engine),
      ["node", "bun", "deno", "jsc", "spidermonkey", "chromium", "firefox"],
    );
    for (const { engine, version } of runs) {
      // QuickJS names each release by its date, whereas quickjs-ng uses a dotted number.
      assert.match(version, engine === "quickjs" ? /^\d{4}-\d\d-\d\d$|\d\.\d/ : /\d\.\d/, engine);
    }
  });

  it("a polyfill with a global variable, a BOM, CRLF and a last-line comment loads, and its wrong call is named", async () => {
    const source = buggy("if (value === 15 && !Math.abs) return 0");
    const polyfill = fileWith(
      `\uFEFF// é\r\nvar NS = {}; this.NS.x = 1;\r\n${source}\r\n// the end`,
    );
    // The second file makes its calls while the built-in functions are replaced.
    const files = ["within-bounds.js", "independent-of-globals.js"];
    const { runs } = await test262Json("--engine", "all", "--polyfill", polyfill, ...files);
    assert.deepEqual(
      runs.map(({ engine, passed, failures: [it] }) => [
        engine,
        passed,
        it.call,
        it.callIsRightAlone,
      ]),
      engines.map(({ name }) => [name, 2, "Math.clamp(15, null, 10)", true]),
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

it("firefox takes a boolean, an integer and a string as preferences", async () => {
  const extraArgs = [
    "--setpref=dom.webaudio.enabled=false",
    "--setpref=dom.maxHardwareConcurrency=1",
    "--setpref=general.useragent.override=a=b 7",
  ];
  const folder = folderWith({
    "a.js": `assert.compareArray(
      [typeof AudioContext, navigator.hardwareConcurrency, navigator.userAgent],
      ["undefined", 1, "a=b 7"]);`,
  });
  const engines = [{ ...requireEngine("firefox"), extraArgs }, requireEngine("firefox")];
  const [set, unset] = await runPlan({ engines, filters: [folder] });
  assert.deepEqual([set.failures, set.passed, unset.passed], [[], 2, 0]);
});

for (const [browser, pageProcess] of [
  ["chromium", "renderer"],
  ["firefox", "-profile"],
]) {
  describe(`the runner on ${browser}`, () => {
    const engine = ["--engine", browser];
    const hanging = fileWith("Math.clamp = () => { for (;;); }");

    it("refuses what is not a browser", async () => {
      const { code, stderr } = await test262(["--engine", `${browser}=true`]);
      assert.equal(code, 2);
      assert.match(stderr, RegExp(`^.*did not start as ${browser}.*\n$`));
    });

    it("ends a test that hangs", async () => {
      const { code, runs } = await test262Json(
        ...engine,
        "--polyfill",
        hanging,
        "--timeout",
        "8",
        "nan.js",
      );
      assert.deepEqual([code, runs[0].failures[0].message], [1, "the engine timed out after 8 s"]);
    });

    it("cleans up after Ctrl-C", async () => {
      const { code } = await test262([...engine, "--polyfill", hanging, "--timeout", "600"], {
        async whileRunning(child, temporary) {
          await until(
            () => processesWith(temporary).some((line) => line.includes(pageProcess)),
            "no page opened",
          );
          child.kill("SIGINT");
        },
      });
      assert.equal(code, 130);
    });
  });
}
