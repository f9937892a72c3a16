// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: The "name" property of Math.clamp is "clamp"
includes: [propertyHelper.js]
features: [Math.clamp]
---*/

verifyProperty(Math.clamp, "name", {
  value: "clamp",
  writable: false,
  enumerable: false,
  configurable: true,
});
