const assert = require("node:assert/strict");
const path = require("node:path");

// Each entry is loaded by the package's name, and then by its path, which is how a resolver that
// ignores "exports" finds it.
const folder = path.dirname(require.resolve("math-clamp/package.json"));
for (const base of ["math-clamp", folder]) {
  const callable = require(base);
  const { clamp } = callable;
  assert.deepEqual([callable(15, null, 10), callable(-5, 0), callable.length], [10, 0, 3]);
  assert.throws(() => callable("15"), TypeError);
  assert.throws(() => new callable(15), TypeError);
  assert.equal(callable.default, clamp);
  assert.equal(require(`${base}/implementation`), clamp);
  assert.equal(require(`${base}/polyfill`)(), clamp);
  assert.equal(Math.clamp, undefined);
  assert.equal(require(`${base}/shim`)(), clamp);
  assert.equal(Math.clamp, clamp);
  delete Math.clamp;

  const { clampMagnitude, max, median, min, range } = require(`${base}/ordered`);
  const volume = range({ min: 0, max: 100 });
  assert.deepEqual(
    [volume.min, volume.max, volume.clamp(120), volume.includes(120)],
    [0, 100, 100, false],
  );
  assert.deepEqual(
    [clampMagnitude(-7n, 5n), min(new Set(["b", "a"])), median(3, 1, 2)],
    [-5n, "a", 2],
  );
  assert.equal(
    max(["a", "bb"], (a, b) => a.length - b.length),
    "bb",
  );
  assert.throws(() => range({ min: 1, max: 0 }), RangeError);
}

for (const entry of ["auto", "dist/math-clamp.min.js", "dist/math-clamp.es5.js"]) {
  delete Math.clamp;
  require(`math-clamp/${entry}`);
  assert.equal(Math.clamp(15, null, 10), 10);
}

// Each build follows the rules for reversed bounds, NaN and the two zeros.
const assertRules = require("./rules.cjs");
for (const entry of ["auto", "dist/math-clamp.min.js", "dist/math-clamp.es5.js"]) {
  delete Math.clamp;
  delete require.cache[require.resolve(`math-clamp/${entry}`)];
  require(`math-clamp/${entry}`);
  assertRules(Math.clamp);
}
assertRules(require("math-clamp"));

{
  const { max, median, min, range } = require("math-clamp/ordered");
  assert.deepEqual([min([1, NaN]), max([NaN, 1]), median(1, NaN, 3)], [NaN, NaN, NaN]);
  assert.deepEqual([min([0, -0]), max([-0, 0]), range({ min: 0 }).clamp(-0)], [-0, 0, 0]);

  // min and max pass over a row with a missing key, wherever it is in the list.
  const byN = (a, b) => a.n - b.n;
  for (const position of [0, 1, 2]) {
    const rows = [{ n: 1 }, { n: 3 }].toSpliced(position, 0, {});
    assert.deepEqual([min(rows, byN), max(rows, byN)], [{ n: 1 }, { n: 3 }]);
  }
}
