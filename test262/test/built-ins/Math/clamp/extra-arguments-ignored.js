// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Arguments after the third have no effect
features: [Math.clamp]
---*/

assert.sameValue(Math.clamp(5, 0, 10, 1), 5, "a Number");
assert.sameValue(Math.clamp(5, 0, 10, NaN), 5, "NaN");
assert.sameValue(Math.clamp(15, 0, 10, "text", {}), 10, "values that are not Numbers");
assert.sameValue(Math.clamp(5, null, undefined, 1, 2), 5, "they do not stand in for absent bounds");
