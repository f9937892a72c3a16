// Imports the package's ES modules by their file paths, as a browser does through an import map.

import assert from "node:assert/strict";
import "./node_modules/math-clamp/dist/esm/auto.js";
import implementation from "./node_modules/math-clamp/dist/esm/implementation.js";
import defaultExport, { clamp } from "./node_modules/math-clamp/dist/esm/index.js";
import * as ordered from "./node_modules/math-clamp/dist/esm/ordered.js";
import getPolyfill from "./node_modules/math-clamp/dist/esm/polyfill.js";
import shim from "./node_modules/math-clamp/dist/esm/shim.js";
import assertRules from "./rules.cjs";

assert.equal(clamp(15, null, 10), 10);
for (const same of [Math.clamp, defaultExport, implementation, getPolyfill(), shim()]) {
  assert.equal(same, clamp);
}
for (const name of ["clampMagnitude", "max", "median", "min", "range"]) {
  assert.equal(typeof ordered[name], "function", name);
}
assert.equal(ordered.range({ max: 10n }).clamp(15n), 10n);
assertRules(clamp);
