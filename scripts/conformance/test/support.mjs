import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import esbuild from "esbuild";
import pLimit from "p-limit";
import { fromRoot, root } from "../../paths.ts";
import { environmentIn } from "../../engines/process.ts";
import { vmHost } from "../../engines/vm-host.ts";
import { readOwnPolyfill } from "../polyfills.ts";
import { runSuite } from "../run.ts";
import { loadSuite } from "../suite.ts";
import { isWindows, outputOf, until } from "../../../test/support/commands.mjs";
import { fileWith, folderWith } from "../../../test/support/files.mjs";

/** Returns the command lines of all running processes that contain this text. */
export const processesWith = (text) =>
  outputOf("ps", ["-A", "-ww", "-o", "args"])
    .split("\n")
    .filter((line) => line.includes(text));

/**
 * Compiles the runner into one file. The tests start it about a hundred times, and the bundle
 * starts several times faster than the TypeScript source. The tests that repeat a failure run
 * the real command.
 */
function bundleRunner() {
  // The file goes inside node_modules, where it can find the packages that are not bundled.
  const outfile = fromRoot(`node_modules/.cache/runner-${process.pid}.mjs`);
  process.on("exit", () => fs.rmSync(outfile, { force: true }));
  esbuild.buildSync({
    entryPoints: [fromRoot("scripts/conformance/main.ts")],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    external: ["eshost", "puppeteer-core"],
    // scripts/paths.ts finds the project's root from its own folder.
    define: { "import.meta.dirname": JSON.stringify(fromRoot("scripts")) },
    // The bundled CommonJS packages need `require` for Node's own modules.
    banner: { js: `const require = (await import("node:module")).createRequire(import.meta.url);` },
  });
  return outfile;
}

let runner;

/** Runs the runner with these arguments, and asserts that it leaves no process or file behind. */
export async function test262(args, { whileRunning, env } = {}) {
  const temporary = folderWith();
  const child = spawn(process.execPath, [(runner ??= bundleRunner()), ...args], {
    cwd: root,
    env: { ...environmentIn(temporary), INIT_CWD: root, ...env },
  });
  const result = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"])
    child[stream].on("data", (text) => (result[stream] += text));
  const [[code]] = await Promise.all([
    once(child, "close"),
    whileRunning?.(child, temporary),
  ]).finally(() => child.kill());

  // Windows has no ps. There, only stopping.test.mjs checks for leftover processes, by their ids.
  if (!isWindows)
    await until(() => processesWith(temporary).length === 0, "a process was left running");
  assert.deepEqual(fs.readdirSync(temporary), [], "a temporary file was left");
  return { ...result, code };
}

export async function test262Json(...args) {
  const { code, stdout, stderr } = await test262(["--json", ...args]);
  assert.notEqual(code, 2, stderr);
  return { code, ...JSON.parse(stdout) };
}

/** Returns an ES5 polyfill that runs these statements before it gives the right answer. */
export const buggy = (statements) => `${readOwnPolyfill("es5").source}
  Math.clamp = (function (right) {
    "use strict";
    return function (value, min, max, extra) { ${statements}; return right(value, min, max); };
  })(Math.clamp);`;

/** Runs the files that match on a polyfill, one at a time, with a host inside this process. */
export function runHere(source, filters, host = vmHost()) {
  const engine = { name: "node", path: "node", version: "", missing: [], host };
  return runSuite(engine, { source }, loadSuite({ filters }), {
    schedule: pLimit(1),
    onTestEnd() {},
  });
}

/**
 * Returns the runner's flags for a fake engine: a Node that runs `code` in place of each script.
 * The code finds the script's path in the variable `file`.
 */
export const fakeEngine = (code, name = "node") => [
  ...["--engine", `${name}=${process.execPath}`],
  `--engine-arg=${fileWith(`const file = process.argv.at(-1);\n${code}`, "an engine.cjs")}`,
];

/**
 * Works like `fakeEngine`, but the engine runs the runner's start-up checks normally, and runs
 * `code` only in place of a test.
 */
export const engineThatOnTests = (code) =>
  fakeEngine(
    `if (require("fs").readFileSync(file).includes("esid")) { ${code} } else require(file);`,
  );
