// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Replacing other built-ins has no effect
features: [Math.clamp]
---*/

var clamp = Math.clamp;
assert.sameValue(typeof clamp, "function", "Math.clamp is a function");

var global = this;
var OriginalTypeError = TypeError;
var replaced = [
  [Math, "min"],
  [Math, "max"],
  [Object, "is"],
  [Number, "isNaN"],
  [String.prototype, "concat"],
  [Function.prototype, "call"],
  [Function.prototype, "apply"],
  [global, "isNaN"],
  [global, "TypeError"],
  [global, "Math"],
];
var originals = replaced.map(function (entry) {
  return entry[0][entry[1]];
});

var below, above, notANumber, error;
try {
  replaced.forEach(function (entry) {
    entry[0][entry[1]] = function () {
      throw new Test262Error(entry[1] + " was called");
    };
  });
  below = clamp(-0, 0, 10);
  above = clamp(15, null, 10);
  notANumber = clamp(5, 0, NaN);
  clamp("5", 0, 10);
} catch (thrown) {
  error = thrown;
} finally {
  replaced.forEach(function (entry, index) {
    entry[0][entry[1]] = originals[index];
  });
}

assert.sameValue(below, 0, "a value below min");
assert.sameValue(above, 10, "a value above max");
assert.sameValue(notANumber, NaN, "a bound that is NaN");
assert(error instanceof OriginalTypeError, "a string causes the intrinsic TypeError");
