// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Negative zero is less than positive zero
features: [Math.clamp]
---*/

assert.sameValue(Math.clamp(0, 0, 0), 0, "+0 in [+0, +0]");
assert.sameValue(Math.clamp(-0, 0, 0), 0, "-0 in [+0, +0]");
assert.sameValue(Math.clamp(0, -0, 0), 0, "+0 in [-0, +0]");
assert.sameValue(Math.clamp(-0, -0, 0), -0, "-0 in [-0, +0]");
assert.sameValue(Math.clamp(0, -0, -0), -0, "+0 in [-0, -0]");
assert.sameValue(Math.clamp(-0, -0, -0), -0, "-0 in [-0, -0]");

assert.sameValue(Math.clamp(0, 0, -0), 0, "+0 with reversed zeros");
assert.sameValue(Math.clamp(-0, 0, -0), 0, "-0 with reversed zeros");
assert.sameValue(Math.clamp(1, 0, -0), 0, "1 with reversed zeros");
assert.sameValue(Math.clamp(-1, 0, -0), 0, "-1 with reversed zeros");

assert.sameValue(Math.clamp(-0, -1, 1), -0, "-0 is kept inside the bounds");
assert.sameValue(Math.clamp(0, -1, 1), 0, "+0 is kept inside the bounds");
assert.sameValue(Math.clamp(-0, 0, 1), 0, "-0 is below a min of +0");
assert.sameValue(Math.clamp(0, -0, 1), 0, "+0 is above a min of -0");
assert.sameValue(Math.clamp(0, -1, -0), -0, "+0 is above a max of -0");
assert.sameValue(Math.clamp(-0, -1, 0), -0, "-0 is below a max of +0");
assert.sameValue(Math.clamp(-0, 0), 0, "-0 is below a lone min of +0");
assert.sameValue(Math.clamp(0, null, -0), -0, "+0 is above a lone max of -0");

assert.sameValue(Math.clamp(-1, -0, 1), -0, "a min of -0 keeps its sign");
assert.sameValue(Math.clamp(1, -1, -0), -0, "a max of -0 keeps its sign");
