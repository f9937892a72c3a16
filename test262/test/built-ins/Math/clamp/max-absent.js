// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: A max that is undefined, null or missing imposes no limit
features: [Math.clamp]
---*/

assert.sameValue(Math.clamp(5, 1, undefined), 5, "undefined is not NaN");
assert.sameValue(Math.clamp(5, 1, null), 5, "null is not 0");
assert.sameValue(Math.clamp(5, 1), 5, "a lone bound is not max");
assert.sameValue(Math.clamp(-5, 1, undefined), 1, "min applies when max is undefined");
assert.sameValue(Math.clamp(-5, 1, null), 1, "min applies when max is null");
assert.sameValue(Math.clamp(-5, 1), 1, "a lone bound is min");
assert.sameValue(Math.clamp(0, -10, null), 0, "positive zero is kept");
assert.sameValue(Math.clamp(Infinity, 1, undefined), Infinity, "undefined is not a finite limit");
assert.sameValue(Math.clamp(Infinity, 1, null), Infinity, "null is not a finite limit");
assert.sameValue(Math.clamp(Infinity, 1), Infinity, "a missing max is not a finite limit");
