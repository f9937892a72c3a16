// Repeats a failure that `--keep` saved, and reads the call that went wrong. The argument is the
// folder of this project's checkout.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

fs.writeFileSync("wrong.js", "Math.clamp = function () { return 7; };");
const flags = "--engine node --polyfill wrong.js --keep kept --json within-bounds.js";
const line = `npm --prefix "${process.argv[2]}" run --silent test262 -- ${flags}`;
const { status, stdout } = spawnSync(line, { shell: true });
const [{ command, output }] = JSON.parse(stdout).runs[0].failures;

assert.equal(status, 1);
assert.match(output, /expected 5, got 7/);
assert.equal(path.dirname(command.at(-1)), path.resolve("kept"));
assert.equal(execFileSync(command[0], command.slice(1), { encoding: "utf8" }), output);
assert.equal(JSON.parse(stdout).runs[0].failures[0].call, "Math.clamp(5, 1, 10)");
