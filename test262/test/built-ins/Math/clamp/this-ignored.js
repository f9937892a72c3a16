// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: The this value has no effect
features: [Math.clamp]
---*/

var clamp = Math.clamp;

assert.sameValue(clamp(15, 0, 10), 10, "this is undefined");
assert.sameValue(clamp.call(null, -5, 0, 10), 0, "this is null");
assert.sameValue(clamp.call(7, 5, 0, 10), 5, "this is a Number");
assert.sameValue(clamp.call({ min: 1, max: 2 }, 5), 5, "this is an object");
