// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: A value from min to max inclusive is returned
features: [Math.clamp]
---*/

assert.sameValue(Math.clamp(5, 1, 10), 5, "a positive value");
assert.sameValue(Math.clamp(-5, -10, -1), -5, "a negative value");
assert.sameValue(Math.clamp(0.25, 0, 1), 0.25, "a fraction");
assert.sameValue(Math.clamp(1, 1, 10), 1, "value is min");
assert.sameValue(Math.clamp(10, 1, 10), 10, "value is max");
