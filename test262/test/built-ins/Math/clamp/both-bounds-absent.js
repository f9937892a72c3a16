// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: With no bounds, value is returned
features: [Math.clamp]
---*/

var values = [-Infinity, -5.5, -0, 0, 5.5, Infinity, NaN];

values.forEach(function (value) {
  assert.sameValue(Math.clamp(value), value, "both are missing");
  assert.sameValue(Math.clamp(value, null), value, "null and missing");
  assert.sameValue(Math.clamp(value, null, null), value, "both are null");
  assert.sameValue(Math.clamp(value, undefined, undefined), value, "both are undefined");
  assert.sameValue(Math.clamp(value, null, undefined), value, "null and undefined");
  assert.sameValue(Math.clamp(value, undefined, null), value, "undefined and null");
});
