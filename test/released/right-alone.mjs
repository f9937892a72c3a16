// Reads from the runner's JSON whether a wrong call is right when it is made alone. The argument is
// the folder of this project's checkout.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";

function firstFailureOf(body) {
  fs.writeFileSync("faulty.js", `var calls = 0; Math.clamp = function (value) { ${body} };`);
  const flags = "--engine node --polyfill faulty.js --json within-bounds.js";
  const line = `npm --prefix "${process.argv[2]}" run --silent test262 -- ${flags}`;
  return JSON.parse(spawnSync(line, { shell: true }).stdout).runs[0].failures[0];
}

assert.equal(firstFailureOf("return calls++ === 0 ? value : 7;").callIsRightAlone, true);
assert.equal(firstFailureOf("return 7;").callIsRightAlone, undefined);
