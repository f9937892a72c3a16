import assert from "node:assert/strict";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { launcher, runLine } from "../../../test/support/commands.mjs";
import { fileWith, folderWith } from "../../../test/support/files.mjs";
import { readOwnPolyfill } from "../polyfills.ts";
import { test262, test262Json } from "./support.mjs";

const ourScript = readOwnPolyfill().source;
/** This flag makes Node preload our script, so that Math.clamp appears to be native. */
const nativeFlag = `--require=${fileWith(ourScript, "it's native.cjs")}`;

describe("an author's own build", () => {
  it("gets --engine-arg, which applies to the engine before it alone", async () => {
    const { stdout } = await test262([
      ...["--engine", "node", `--engine-arg=${nativeFlag}`, "--engine-arg=--no-warnings"],
      ...["--engine", "node", "--native", "length.js"],
    ]);
    assert.match(stdout, /^\| node --require=.* --no-warnings \|.*\| 2 passed, 0 failed \|/m);
    assert.match(stdout, /^\| node +\|.*\| not implemented +\|/m);
  });

  it("has --engine-arg in the command that repeats a failure", async () => {
    const flag = `--engine-arg=--require=${fileWith("Math.clamp = () => 7", "it's wrong.cjs")}`;
    const { stdout } = await test262(["--engine", "node", flag, "--native", "within"]);
    assert.match(stdout, /got 7/);
    assert(runLine(/npm run test262.*/.exec(stdout)[0]).stdout.endsWith(stdout));
  });

  it("does not lend its native function to a polyfill that installs nothing", async () => {
    const engine = ["--engine", "node", `--engine-arg=${nativeFlag}`];
    const { code, runs } = await test262Json(...engine, "--polyfill", fileWith(""), "length.js");
    assert.deepEqual([code, runs[0].hasNative, runs[0].passed], [1, true, 0]);
  });

  it("is looked up on the user's PATH first, with no need of its ending", async () => {
    const files = launcher("qjs", process.execPath);
    const folder = folderWith(files);
    const env = { PATH: folder + path.delimiter + process.env.PATH };
    const { stdout } = await test262(["--engine", "quickjs=qjs", "--json", "length.js"], { env });
    const expected = path.join(folder, ...Object.keys(files));
    assert.equal(path.relative(JSON.parse(stdout).runs[0].enginePath, expected), "");
  });

  it("gets its arguments unchanged through a launcher, which on Windows is a .cmd", async () => {
    const args = ["a b", `"q" 'r'`, "a&b|c>d", "^(x)!y!", "$HOME;*", "c:\\é f\\", ""];
    const engine =
      fileWith(`require("assert").deepStrictEqual(process.argv.slice(2, -1), ${JSON.stringify(args)});
      require(process.argv.at(-1));`);
    const folder = folderWith(launcher("js", process.execPath, engine));
    const flags = args.map((arg) => `--engine-arg=${arg}`);
    const { runs } = await test262Json("--engine", `shell=${folder}/js`, ...flags, "length.js");
    assert.equal(runs[0].passed, 2);
  });

  it("may be any plain shell", async () => {
    const { code, runs } = await test262Json("--engine", `shell=${process.execPath}`, "length.js");
    assert.deepEqual([code, runs[0].engine, runs[0].passed], [0, "shell", 2]);
  });

  it("keeps a $262 of its own", async () => {
    const own = fileWith(`globalThis.$262 = {
      global: globalThis,
      evalScript: (text) => require("vm").runInThisContext(text),
      IsHTMLDDA: (0, eval)("%GetUndetectable()"),
    };`);
    const { code, runs } = await test262Json(
      ...["--engine", `shell=${process.execPath}`, "--engine-arg=--allow-natives-syntax"],
      ...[`--engine-arg=--require=${own}`, "htmldda"],
    );
    assert.deepEqual([code, runs[0].passed], [0, 2]);
  });

  it("is refused if it runs sloppy code as strict code", async () => {
    const { code, stderr } = await test262(["--engine", "node", "--engine-arg=--use-strict"]);
    assert.equal(code, 2);
    assert.match(stderr, /sloppy code runs as strict code/);
  });

  it("may be d8, here a stand-in", async () => {
    const standIn = fileURLToPath(new URL("d8.cjs", import.meta.url));
    const d8 = `${folderWith(launcher("d8", process.execPath, standIn))}/d8`;
    const { code, runs } = await test262Json("--engine", `v8=${d8}`, "realm", "htmldda", "length");
    assert.deepEqual([code, runs[0].passed, runs[0].skipped], [0, 6, 0]);
    assert(process.versions.v8.startsWith(runs[0].version));
  });
});

describe("an engine that is no engine", () => {
  const PATH = folderWith(
    launcher("d8", process.execPath, fileWith(`console.log("Usage: d8 [options] input-files")`)),
  );

  it("is reported and left out if it was merely found", async () => {
    const { code, stdout, stderr } = await test262(["length.js"], { env: { PATH } });
    assert.match(stderr, /^Not run on v8, which is broken: .*Usage: d8/m);
    assert.match(stdout, /^\| node .* 2 passed, 0 failed/m);
    assert.doesNotMatch(stdout, /^\| v8/m);
    assert.equal(code, 0);
  });

  it("is exit 2 if it was named", async () => {
    const { code, stdout } = await test262(["--engine", "node", "--engine", "v8"], {
      env: { PATH },
    });
    assert.deepEqual([code, stdout], [2, ""]);
  });
});
