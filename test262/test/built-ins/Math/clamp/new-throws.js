// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Applying the new operator to Math.clamp throws a TypeError
features: [Math.clamp]
---*/

assert.sameValue(typeof Math.clamp, "function", "Math.clamp is a function");

assert.throws(TypeError, function () {
  new Math.clamp(5, 0, 10);
}, "new Math.clamp(5, 0, 10)");
