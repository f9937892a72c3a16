// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Reversed bounds give min for integers, doubles and every mix of them
features: [Math.clamp]
---*/

// The final null is not a test value. Without it, engines could store this as an array of doubles,
// and the integers would reach the call as doubles.
var ascending = [
  -Infinity, -2147483649, -2147483648, -1, -0.5, -0, 0, 0.1, 1, 2.5, 255,
  2147483647, 2147483648, 4294967295, 4294967296, Infinity, null,
];
var count = ascending.length - 1;

function show(argument) {
  return argument === 0 && 1 / argument < 0 ? "-0" : String(argument);
}

for (var low = 0; low < count; low++) {
  for (var high = 0; high < low; high++) {
    for (var at = 0; at < count; at++) {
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
