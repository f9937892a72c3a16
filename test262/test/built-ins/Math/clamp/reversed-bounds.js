// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: The result is min if min is greater than max
features: [Math.clamp]
---*/

assert.sameValue(Math.clamp(-5, 10, 1), 10, "value is below both");
assert.sameValue(Math.clamp(1, 10, 1), 10, "value is max");
assert.sameValue(Math.clamp(5, 10, 1), 10, "value is between them");
assert.sameValue(Math.clamp(10, 10, 1), 10, "value is min");
assert.sameValue(Math.clamp(15, 10, 1), 10, "value is above both");
assert.sameValue(Math.clamp(0, -1, -10), -1, "both are negative");
assert.sameValue(Math.clamp(5, -0, -1), -0, "min is negative zero");
assert.sameValue(Math.clamp(-5, 0, -1), 0, "min is positive zero");
assert.sameValue(Math.clamp(0, 1, -0), 1, "max is negative zero");
