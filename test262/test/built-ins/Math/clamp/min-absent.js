// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: A min that is undefined or null imposes no limit
features: [Math.clamp]
---*/

assert.sameValue(Math.clamp(-5, undefined, 10), -5, "undefined is not NaN");
assert.sameValue(Math.clamp(-5, null, 10), -5, "null is not 0");
assert.sameValue(Math.clamp(15, undefined, 10), 10, "max applies when min is undefined");
assert.sameValue(Math.clamp(15, null, 10), 10, "max applies when min is null");
assert.sameValue(Math.clamp(5, null, -10), -10, "max is negative");
assert.sameValue(Math.clamp(-0, null, 10), -0, "negative zero is kept");
assert.sameValue(
  Math.clamp(-Infinity, undefined, 10),
  -Infinity,
  "undefined is not a finite limit"
);
assert.sameValue(Math.clamp(-Infinity, null, 10), -Infinity, "null is not a finite limit");
