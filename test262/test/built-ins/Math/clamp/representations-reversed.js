// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Reversed bounds give min for integers, doubles and every mix of them
features: [Math.clamp]
---*/

// The integers must reach the call stored as integers, and not as doubles. The null is not a test
// value. It stops engines from making this an array of doubles, and JavaScriptCore needs it to come
// first. The "| 0" is for QuickJS, which stores the bare literal -2147483648 as a double.
var ascending = [
  null, -Infinity, -2147483649, -2147483648 | 0, -1, -0.5, -0, 0, 0.1, 1, 2.5, 255,
  2147483647, 2147483648, 4294967295, 4294967296, Infinity,
];

function show(argument) {
  return argument === 0 && 1 / argument < 0 ? "-0" : String(argument);
}

for (var low = 1; low < ascending.length; low++) {
  for (var high = 1; high < low; high++) {
    for (var at = 1; at < ascending.length; at++) {
      var expected = ascending[low];
      var result = Math.clamp(ascending[at], ascending[low], ascending[high]);

      // Build the message only on a mismatch. Doing so for every call takes too long on slow
      // engines.
      if (result !== expected || 1 / result !== 1 / expected) {
        var names = [ascending[at], ascending[low], ascending[high]].map(show).join(", ");
        assert.sameValue(result, expected, "Math.clamp(" + names + ")");
      }
    }
  }
}
