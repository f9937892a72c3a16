// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: The "clamp" property of Math is writable, configurable and not enumerable
includes: [propertyHelper.js]
features: [Math.clamp]
---*/

assert.sameValue(typeof Math.clamp, "function", "Math.clamp is a function");

verifyProperty(Math, "clamp", {
  writable: true,
  enumerable: false,
  configurable: true,
});
