const assert = require("node:assert/strict");

/** Asserts the rules for reversed bounds, NaN and the zeros. `assert.equal` tells -0 from +0. */
module.exports = function assertRules(clamp) {
  for (const value of [-1, 2, 9]) assert.equal(clamp(value, 5, 0), 5);

  assert.equal(clamp(NaN, 0, 1), NaN);
  assert.equal(clamp(5, NaN, 1), NaN);
  assert.equal(clamp(5, 0, NaN), NaN);
  assert.equal(clamp(NaN, 5, 0), NaN);
  assert.throws(() => clamp(NaN, "0", 1), TypeError);

  assert.equal(clamp(-0, 0, 1), 0);
  assert.equal(clamp(0, -1, -0), -0);
  assert.equal(clamp(-0, -1, 1), -0);
  assert.equal(clamp(1, 0, -0), 0);
};
