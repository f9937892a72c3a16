// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: A whole-number result is the same value as the integer literal
features: [Math.clamp, Object.is]
---*/

// Some engines expect a built-in to return a whole number as an integer, and not as a double. If it
// does not, === still holds, but Object.is can be false for one order of its arguments.
function check(result, integer, label) {
  assert.sameValue(result, integer, label);
  assert(Object.is(result, integer), label + ": Object.is(result, " + integer + ")");
  assert(Object.is(integer, result), label + ": Object.is(" + integer + ", result)");
}

check(Math.clamp(1, 0.5, 2.5), 1, "the result is value");
check(Math.clamp(1, 0.5), 1, "the result is value, and max is absent");
check(Math.clamp(-1, null, 0.5), -1, "the result is value, and min is absent");
check(Math.clamp(-2.5, -2, 3), -2, "the result is min");
check(Math.clamp(-0.5, 0, 1), 0, "the result is min, which is zero");
check(Math.clamp(1, 2, 0.5), 2, "the result is min, and the bounds are reversed");
check(Math.clamp(1.5, 0, 1), 1, "the result is max");
check(Math.clamp(9, 0.5, 2), 2, "the result is max, and min is a fraction");
