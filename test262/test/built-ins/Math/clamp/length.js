// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: The "length" property of Math.clamp is 3
includes: [propertyHelper.js]
features: [Math.clamp]
---*/

verifyProperty(Math.clamp, "length", {
  value: 3,
  writable: false,
  enumerable: false,
  configurable: true,
});
