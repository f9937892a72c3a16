// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: The mere presence of an extra argument causes no TypeError
features: [Math.clamp]
---*/

assert.sameValue(typeof Math.clamp, "function", "Math.clamp is a function");

// An implementation may give an extra argument a meaning, and may then reject some values for it.
// The test therefore only requires that at least one of these values causes no TypeError.
var extras = [undefined, null, true, 1, "text", {}, [], function () {}];

var isAnyAllowed = extras.some(function (extra) {
  try {
    Math.clamp(5, 0, 10, extra);
    return true;
  } catch (error) {
    return !(error instanceof TypeError);
  }
});

assert(isAnyAllowed, "some fourth argument causes no TypeError");
