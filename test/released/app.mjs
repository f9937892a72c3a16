import assert from "node:assert/strict";
import { createRequire } from "node:module";
import "math-clamp/auto";
import defaultExport, { clamp } from "math-clamp";
import implementation from "math-clamp/implementation";
import ordered, { clampMagnitude, max, median, min, range } from "math-clamp/ordered";
import getPolyfill from "math-clamp/polyfill";
import shim from "math-clamp/shim";
import assertRules from "./rules.cjs";

const require = createRequire(import.meta.url);

assert.equal(clamp(15, null, 10), 10);
for (const same of [Math.clamp, defaultExport, implementation, getPolyfill(), shim()]) {
  assert.equal(same, clamp);
}
assert.equal(require("math-clamp").clamp, clamp);
assert.equal(require("math-clamp/polyfill"), getPolyfill);
assert.equal(require("math-clamp/shim"), shim);
assert.equal(require("math-clamp/ordered"), ordered);
assert.deepEqual({ ...ordered }, { clampMagnitude, max, median, min, range });
assertRules(clamp);
