// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Infinities are ordered like other Numbers
features: [Math.clamp]
---*/

assert.sameValue(Math.clamp(Infinity, 1, 10), 10, "value is Infinity");
assert.sameValue(Math.clamp(-Infinity, 1, 10), 1, "value is -Infinity");
assert.sameValue(Math.clamp(5, -Infinity, Infinity), 5, "a finite value between them");
assert.sameValue(Math.clamp(Infinity, -Infinity, Infinity), Infinity, "value is an infinite max");
assert.sameValue(Math.clamp(-Infinity, -Infinity, Infinity), -Infinity, "value is an infinite min");
assert.sameValue(Math.clamp(5, Infinity, Infinity), Infinity, "both bounds are Infinity");
assert.sameValue(Math.clamp(5, -Infinity, -Infinity), -Infinity, "both bounds are -Infinity");
assert.sameValue(Math.clamp(5, Infinity, -Infinity), Infinity, "reversed infinities");
assert.sameValue(Math.clamp(5, Infinity), Infinity, "a lone min of Infinity");
assert.sameValue(Math.clamp(5, null, -Infinity), -Infinity, "a lone max of -Infinity");
