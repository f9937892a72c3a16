// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Numbers are compared and returned exactly
features: [Math.clamp]
---*/

var tiny = Number.MIN_VALUE;
var huge = Number.MAX_VALUE;
var justAboveOne = 1 + 1 / 4503599627370496;

assert.sameValue(Math.clamp(tiny, 0, 1), tiny, "a subnormal value is not flushed");
assert.sameValue(Math.clamp(-tiny, 0, 1), 0, "a subnormal value is below zero");
assert.sameValue(Math.clamp(tiny, -1, -0), -0, "a subnormal value is above zero");
assert.sameValue(Math.clamp(0, tiny, 1), tiny, "a subnormal min");
assert.sameValue(Math.clamp(0, -1, -tiny), -tiny, "a subnormal max");

assert.sameValue(Math.clamp(justAboveOne, 0, 1), 1, "one ulp above max");
assert.sameValue(Math.clamp(1, justAboveOne, 2), justAboveOne, "one ulp below min");
assert.sameValue(Math.clamp(justAboveOne, 1, 2), justAboveOne, "one ulp inside");

assert.sameValue(Math.clamp(2147483648, 0, 4294967296), 2147483648, "a value beyond int32");
assert.sameValue(Math.clamp(4294967297, 0, 255), 255, "a value beyond uint32");
assert.sameValue(
  Math.clamp(9007199254740992, 0, 9007199254740991),
  9007199254740991,
  "the largest safe integer"
);

assert.sameValue(Math.clamp(Infinity, -huge, huge), huge, "the largest finite max");
assert.sameValue(Math.clamp(-Infinity, -huge, huge), -huge, "the smallest finite min");
assert.sameValue(Math.clamp(1, -huge, huge), 1, "an interval whose width overflows");
