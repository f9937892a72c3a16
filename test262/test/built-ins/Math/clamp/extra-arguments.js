// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: The mere presence of an extra argument causes no TypeError
features: [Math.clamp]
---*/

assert.sameValue(typeof Math.clamp, "function", "Math.clamp is a function");

// If this call throws, the cause is not an extra argument.
Math.clamp(5, 0, 10);

// An implementation may give an extra argument a meaning, and may then reject some values for it.
// The test therefore only requires that at least one of these values causes no TypeError.
var extras = [undefined, null, true, 1, "text", {}, [], function () {}];

var lastError;
var isAnyAllowed = extras.some(function (extra) {
  try {
    Math.clamp(5, 0, 10, extra);
    return true;
  } catch (error) {
    lastError = error;
    return !(error instanceof TypeError);
  }
});

if (!isAnyAllowed) {
  throw new Test262Error("Math.clamp threw for every fourth argument: " + String(lastError));
}
