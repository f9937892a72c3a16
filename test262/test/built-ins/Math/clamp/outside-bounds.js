// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: A value outside the bounds gives the nearer bound
features: [Math.clamp]
---*/

assert.sameValue(Math.clamp(-5, 1, 10), 1, "below a positive min");
assert.sameValue(Math.clamp(-15, -10, -1), -10, "below a negative min");
assert.sameValue(Math.clamp(-2, 0, 9), 0, "below a min of zero");
assert.sameValue(Math.clamp(0.25, 0.5, 1), 0.5, "below a fractional min");

assert.sameValue(Math.clamp(15, 1, 10), 10, "above a positive max");
assert.sameValue(Math.clamp(5, -10, -1), -1, "above a negative max");
assert.sameValue(Math.clamp(2, -9, 0), 0, "above a max of zero");
assert.sameValue(Math.clamp(0.75, 0, 0.5), 0.5, "above a fractional max");

assert.sameValue(Math.clamp(1, 3, 3), 3, "below equal bounds");
assert.sameValue(Math.clamp(5, 3, 3), 3, "above equal bounds");
