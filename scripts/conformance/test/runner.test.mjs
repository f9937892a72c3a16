import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { fromRoot } from "../../paths.ts";
import { runLine } from "../../../test/support/commands.mjs";
import { fileWith, folderWith } from "../../../test/support/files.mjs";
import { timeoutProblem } from "../../engines/host.ts";
import { requireEngine } from "../../engines/locate.ts";
import { environmentIn } from "../../engines/process.ts";
import { vmHost } from "../../engines/vm-host.ts";
import { runPlan } from "../plan.ts";
import { readOwnPolyfill, readPolyfill } from "../polyfills.ts";
import { formatReport } from "../report.ts";
import { defaultTimeoutSeconds, ordinaryTimeout } from "../time-limits.ts";
import { buggy, engineThatOnTests, fakeEngine, runHere, test262, test262Json } from "./support.mjs";

const ourScript = readOwnPolyfill().source;
const onNode = ["--engine", "node"];

const killItself = `process.kill(process.pid, "SIGKILL");`;
// Windows has no signals, so on Windows a killed process ends with an exit code.
const killed = /was killed by SIGKILL|exited with code 1/;
const flood = (stream) =>
  `const pour = () => process.${stream}.write("y".repeat(9999), pour); pour();`;

describe("the runner", () => {
  it("prints counts of file × mode as JSON, with every key that the manual lists", async () => {
    const polyfillPath = fileWith(ourScript);
    const args = ["--engine-arg=--title=a b", "--polyfill", polyfillPath, "nan.js"];
    assert.deepEqual(await test262Json(...onNode, ...args), {
      code: 0,
      runs: [
        {
          ...{ engine: "node", version: process.versions.node, enginePath: process.execPath },
          ...{ engineArgs: ["--title=a b"], subject: "polyfill", polyfillPath, hasNative: false },
          ...{ passed: 2, failed: 0, skipped: 0, failures: [], skips: [], expectedFailures: [] },
          testFolders: [fromRoot("test262")],
          uncheckedFeatures: [],
        },
      ],
    });
  });

  it("quotes an engine's output without colour, even under FORCE_COLOR", async () => {
    const engine = engineThatOnTests(`console.log(7); process.exitCode = 3;`);
    const { stdout } = await test262([...engine, "nan.js"], { env: { FORCE_COLOR: "1" } });
    assert.match(stdout, /; output: 7$/m);
  });

  it("reports a bare engine as not implementing the function, and starts no test", async () => {
    const trace = path.join(folderWith(), "started");
    const engine = engineThatOnTests(`require("fs").writeFileSync(${JSON.stringify(trace)}, "");`);
    const { code, stdout } = await test262([...engine, "--native", "nan.js"]);
    assert.deepEqual([code, fs.existsSync(trace)], [1, false]);
    assert.match(stdout, /node .* does not implement Math\.clamp: 0 passed, 2 failed/);
    assert.match(stdout, /\| node .*\| not implemented \|/);
  });

  it("gives a failure's file, mode and message, and a command that repeats it", async () => {
    const wrong = fileWith(`Math.clamp = () => 7;`, "it's $(wrong) & ^.js");
    const { code, stdout } = await test262([...onNode, "--polyfill", wrong, "within"]);
    assert.equal(code, 1);
    assert.match(
      stdout,
      /clamp\/within-bounds\.js \(strict\)\n {2}a positive value: expected 5, got 7\n/,
    );

    const repeated = runLine(/npm run test262.*/.exec(stdout)[0]);
    assert.equal(repeated.status, 1);
    assert(repeated.stdout.endsWith(stdout));
  });

  it("takes the harness from --test262-dir", async () => {
    const read = (name) => fs.readFileSync(fromRoot("test262/harness", name), "utf8");
    const checkout = folderWith({
      "harness/assert.js": `\uFEFF${read("assert.js")}// no newline`,
      "harness/sta.js": read("sta.js"),
      "harness/propertyHelper.js": `function verifyProperty() { throw new Test262Error("theirs"); }`,
    });
    const { runs } = await test262Json(...onNode, "--test262-dir", checkout, "length");
    assert.equal(runs[0].failures[0].message, "theirs");
  });

  it("lists the engines and explains itself", async () => {
    const [list, help] = [await test262(["--list"]), await test262(["--help"])];
    assert.match(list.stdout, /\| node +\| (\/|\w:)[^]*\| chromium [^]*\| v8 [^]*\| shell /);
    assert.match(help.stdout, /--engine NAME\[=PATH\]/);
    assert.deepEqual([list.code, help.code], [0, 0]);
  });

  describe("exits 2 with one line, given", () => {
    const emptyHarness = {
      "harness/assert.js": "var assert = { sameValue() {} };",
      "harness/sta.js": "",
    };
    for (const [what, args, message] of [
      ["an unknown flag", ["--fast"], /Unknown option '--fast'/],
      ["a flag without its value", ["--engine", "--json"], /--engine/],
      ["an engine's flag after a space", [...onNode, "--engine-arg", "--no-ion"], /--engine-arg=-/],
      ["an unknown engine", ["--engine", "v9"], /Unknown engine "v9": choose from node, /],
      ["an argument for no engine", ["--engine-arg=--x", ...onNode], /must follow an --engine/],
      [
        "a shell without its path",
        ["--engine", "shell"],
        /give its path, as in --engine shell=PATH/,
      ],
      ["no such engine file", ["--engine", "node=/no/such"], /no.such does not exist/],
      ["an engine that cannot be run", ["--engine", "node=LICENSE"], /is not an executable file/],
      ["no such polyfill", [...onNode, "--polyfill", "none.js"], /none\.js does not exist/],
      [
        "no such checkout",
        [...onNode, "--test262-dir", "none"],
        /none.harness.assert\.js does not exist/,
      ],
      [
        "a polyfill that is too large",
        [...onNode, "--polyfill", fileWith(Buffer.alloc(2 ** 24 + 1))],
        /over the limit of 16 MB/,
      ],
      [
        "a preference without a value",
        ["--engine", `firefox=${process.execPath}`, "--engine-arg=--setpref=a"],
        /--setpref=NAME=VALUE, not/,
      ],
      [
        "a preference that is too large",
        ["--engine", `firefox=${process.execPath}`, "--engine-arg=--setpref=a=2147483648"],
        /32 bits/,
      ],
      ["two subjects", ["--native", "--polyfill", "x.js"], /cannot be used together/],
      ["a timeout that is no number", ["--timeout", "soon"], /--timeout takes seconds/],
      ["a filter that matches nothing", [...onNode, "zebra"], /No test matches "zebra"/],
      [
        "a filter that matches nothing, beside one that matches",
        [...onNode, "nan.js", "nosuch.js"],
        /^No test matches "nosuch\.js"\n$/,
      ],
      [
        "a test that the runner does not support",
        [...onNode, fileWith("/*---\nflags: [CanBlockIsFalse]\n---*/", "nan.js")],
        /nan\.js: the runner does not support the flag "CanBlockIsFalse"/,
      ],
      [
        "a filter that matches only a file of --hot",
        [...onNode, "nan.js", "unused-result"],
        /^"unused-result" matches only files in test262\/hot\/\. Add --hot to run them\.\n$/,
      ],
      [
        "an engine that does nothing",
        fakeEngine(""),
        /not a working JavaScript engine.*stopped before the end/,
      ],
      [
        "an engine that fails",
        fakeEngine("process.exit(1)"),
        /not a working JavaScript engine.*exited with code 1/,
      ],
      [
        "an engine that echoes the script",
        fakeEngine(`require("fs").createReadStream(file).pipe(process.stdout)`),
        /not a working JavaScript engine/,
      ],
      [
        "an engine that prints to standard error",
        fakeEngine("console.log = console.error; require(file);", "shell"),
        /^Tests cannot run on .*: the engine's print or console\.log writes to standard error/,
      ],
      [
        "an engine that echoes the script to standard error",
        fakeEngine(`require("fs").createReadStream(file).pipe(process.stderr)`),
        /not a working JavaScript engine.*stopped before the end/,
      ],
      ["an engine that is killed", fakeEngine(killItself), killed],
      [
        "an engine that hangs",
        [...fakeEngine("for (;;);"), "--timeout", "0.5"],
        /timed out after 0\.5 s/,
      ],
      ["an engine that floods", fakeEngine(flood("stdout")), /printed more than/],
      [
        "a harness that cannot fail",
        [...onNode, "--test262-dir", folderWith(emptyHarness), "within"],
        /false assertion gave a pass/,
      ],
    ]) {
      it(what, async () => {
        const { code, stdout, stderr } = await test262(args);
        assert.match(stderr, message);
        assert.deepEqual([code, stdout, stderr.trim().split("\n").length], [2, "", 1]);
      });
    }

    it("only tests that are skipped", async () => {
      const { code, stdout, stderr } = await test262([
        "--engine",
        `quickjs=${process.execPath}`,
        "htmldda",
      ]);
      assert.match(
        stdout,
        /Skipped on quickjs \(polyfill\): argument-is-htmldda\.js: needs IsHTMLDDA/,
      );
      assert.deepEqual([code, stderr], [2, "No test ran: all that matched were skipped\n"]);
    });
  });

  describe("exits 1 with no pass, given", () => {
    const withPolyfill = (source) => [...onNode, "--polyfill", fileWith(source)];
    for (const [what, args, message] of [
      ["an engine that falls silent", engineThatOnTests(""), /stopped before the end/],
      ["an engine that is killed in a test", engineThatOnTests(killItself), killed],
      [
        "an engine that crashes after a test",
        engineThatOnTests(`require(file); process.exitCode = 3;`),
        /exited with code 3/,
      ],
      ["an engine that floods in a test", engineThatOnTests(flood("stderr")), /printed more than/],
      [
        "a polyfill that exits",
        withPolyfill(`process.exit(0)`),
        /did not load.*stopped before the end/,
      ],
      [
        "a polyfill that exits when called",
        withPolyfill(`Math.clamp = () => process.exit(0)`),
        /stopped before the end/,
      ],
      [
        "a polyfill that does not parse",
        withPolyfill(`${ourScript} /*`),
        /did not load.*SyntaxError/,
      ],
      [
        "a polyfill with a top-level return",
        withPolyfill(`${ourScript} return;`),
        /did not load.*SyntaxError/,
      ],
      [
        "a polyfill that needs require",
        withPolyfill(`require("vm"); ${ourScript}`),
        /did not load.*require is not defined/,
      ],
      ["an empty polyfill", withPolyfill(""), /Math\.clamp is not a function/],
      [
        "a polyfill with an assert of its own",
        withPolyfill(`var assert = { sameValue() {} }; Math.clamp = () => 0`),
        /expected NaN/,
      ],
    ]) {
      it(what, async () => {
        const { code, runs } = await test262Json(...args, "nan.js");
        assert.deepEqual([code, runs[0].passed, runs[0].failed], [1, 0, 2]);
        assert.match(runs[0].failures[0].message, message);
      });
    }
  });

  describe("loads a polyfill with", () => {
    for (const [what, contents] of Object.entries({
      "a BOM, CRLF and a last-line comment": `\uFEFF// é \u2028\r\n${ourScript.trim()}\r\n// the end`,
      "a hashbang, sloppy code and output": `#!/bin/x\nundeclared = 010; console.log("$& hello");${ourScript}`,
      "declarations that must be global": `"use strict"; var NS = {}; (function (g) { g.NS.x = 1 })(this);${ourScript}`,
      "a Latin-1 comment": Buffer.from(`// é\n${ourScript}`, "latin1"),
      "UTF-16 text": Buffer.from(`\uFEFF${ourScript}`, "utf16le"),
    })) {
      it(what, async () => {
        const { code, runs } = await test262Json(
          ...onNode,
          "--polyfill",
          fileWith(contents),
          "realm",
        );
        assert.deepEqual([code, runs[0].passed], [0, 2]);
      });
    }
  });

  describe("given a function that hangs", () => {
    // The function only says that it hangs, so these tests do not depend on the machine's speed.
    const hangingIf = (condition) => {
      const run = async (script) => {
        const output = await vmHost().run(script);
        return output.stdout.includes("<hang>") ? { ...output, ...timeoutProblem(1) } : output;
      };
      return runHere(buggy(`if (${condition}) print("<hang>")`), ["bounds", "absent"], { run });
    };

    it("on some inputs, fails only the tests that use them", async () => {
      const { passed, failures } = await hangingIf("!(min < max)");
      assert.deepEqual([passed, failures.length], [2, 8]);
      for (const { message } of failures) assert.match(message, /^the engine timed out/);
    });

    it("on every input, gives up, and says so in one line", async () => {
      const run = await hangingIf("true");
      assert.deepEqual([run.failed, run.failures.length], [10, 10]);
      assert.deepEqual(formatReport([run], {}).match(/^FAIL.*/gm), [
        "FAIL node (polyfill) test/built-ins/Math/clamp/max-absent.js (sloppy)",
        "FAIL node (polyfill) 9 more: not run, because even Math.clamp(1, 0, 2) timed out",
      ]);
    });
  });

  it("names a temporary folder that does not exist, in one line", async () => {
    const missing = path.join(folderWith(), "missing");
    const { code, stderr } = await test262(onNode, { env: environmentIn(missing) });
    assert.deepEqual([code, stderr], [2, `The temporary folder ${missing} does not exist\n`]);
  });

  it("gives 10 s by default, and more to an engine that runs slowly", async () => {
    assert.equal(ordinaryTimeout(0.01, defaultTimeoutSeconds), 10);
    assert.equal(ordinaryTimeout(0.15, defaultTimeoutSeconds), 15);

    // The minimum limit is 1 s here instead of 10 s. Each test takes 1.5 s, so it passes only if
    // the runner has raised the limit.
    const slow =
      fileWith(`const file = process.argv.at(-1), text = require("fs").readFileSync(file);
      setTimeout(() => require(file), text.includes("esid") ? 1500 : 150);`);
    const engines = [{ ...requireEngine("node"), extraArgs: [slow] }];
    const [run] = await runPlan({ engines, filters: ["nan.js"], leastTimeoutSeconds: 1 });
    assert.deepEqual([run.failures, run.passed], [[], 2]);
  });

  describe("with a failure that is expected of MuJS", () => {
    const statusOf = async (body, subject, feature = "Math.clamp") => {
      const extraArgs = subject === "native" ? [`--require=${fileWith(ourScript)}`] : [];
      const engines = [{ ...requireEngine("node"), name: "mujs", extraArgs }];
      const filters = [
        folderWith({ "new-throws.js": `/*---\nfeatures: [${feature}]\n---*/\n${body}` }),
      ];
      const [result] = await runPlan({ engines, subject, filters, timeoutSeconds: 10 });
      return [
        result.passed,
        result.failed,
        result.expectedFailures.length,
        result.failures[0]?.message.slice(0, 15),
      ];
    };
    const failsAsListed = `assert(false, "no exception")`;

    it("counts it apart", async () =>
      assert.deepEqual(await statusOf(failsAsListed), [0, 0, 2, undefined]));
    it("fails an unexpected pass", async () =>
      assert.deepEqual(await statusOf(""), [0, 2, 0, "unexpected pass"]));
    it("fails another failure", async () =>
      assert.deepEqual(await statusOf(`assert(false, "other")`), [0, 2, 0, "other: expected"]));
    it("does not excuse a native function", async () =>
      assert.deepEqual(await statusOf(failsAsListed, "native"), [0, 2, 0, "no exception: e"]));
    it("does not excuse someone else's script", async () => {
      const theirs = readPolyfill(fileWith(`${ourScript};`));
      assert.deepEqual(await statusOf(failsAsListed, theirs), [0, 2, 0, "no exception: e"]);
    });
    it("does not excuse another function's test of that name", async () =>
      assert.deepEqual(await statusOf(failsAsListed, undefined, "Symbol"), [
        0,
        2,
        0,
        "no exception: e",
      ]));
    it("excuses a copy of ours that was saved on Windows", async () => {
      const copy = readPolyfill(fileWith(`\uFEFF${ourScript.replaceAll("\n", "\r\n")}`));
      assert.deepEqual(await statusOf(failsAsListed, copy), [0, 0, 2, undefined]);
    });
    it("lets someone else's script pass", async () =>
      assert.deepEqual(await statusOf("", { ...readOwnPolyfill(), isOurs: false }), [
        2,
        0,
        0,
        undefined,
      ]));
  });
});
