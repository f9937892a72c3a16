// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: The result is NaN if any argument is NaN
features: [Math.clamp]
---*/

assert.sameValue(Math.clamp(NaN, 0, 10), NaN, "value is NaN");
assert.sameValue(Math.clamp(NaN, 1, 1), NaN, "value is NaN and the bounds are equal");
assert.sameValue(Math.clamp(NaN, 10, 0), NaN, "value is NaN and the bounds are reversed");
assert.sameValue(
  Math.clamp(NaN, Infinity, -Infinity),
  NaN,
  "value is NaN and the bounds are infinite"
);
assert.sameValue(Math.clamp(NaN, null, 10), NaN, "value is NaN and min is absent");
assert.sameValue(Math.clamp(NaN, 0, null), NaN, "value is NaN and max is absent");

assert.sameValue(Math.clamp(5, NaN, 10), NaN, "min is NaN");
assert.sameValue(Math.clamp(15, NaN, 10), NaN, "min is NaN and value is above max");
assert.sameValue(Math.clamp(5, NaN), NaN, "min is NaN and max is absent");

assert.sameValue(Math.clamp(5, 0, NaN), NaN, "max is NaN");
assert.sameValue(Math.clamp(-5, 0, NaN), NaN, "max is NaN and value is below min");
assert.sameValue(Math.clamp(5, null, NaN), NaN, "max is NaN and min is absent");

assert.sameValue(Math.clamp(NaN, NaN, NaN), NaN, "all are NaN");
