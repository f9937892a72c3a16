// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Each way to leave a bound out works for integers, doubles and every mix of them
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

function check(result, expected, args) {
  // Build the message only on a mismatch. Doing so for every call takes too long on slow engines.
  if (result !== expected || 1 / result !== 1 / expected) {
    assert.sameValue(result, expected, "Math.clamp(" + args.map(show).join(", ") + ")");
  }
}

for (var at = 1; at < ascending.length; at++) {
  var value = ascending[at];
  check(Math.clamp(value), value, [value]);
  check(Math.clamp(value, null), value, [value, null]);
  check(Math.clamp(value, undefined), value, [value, undefined]);
  check(Math.clamp(value, null, null), value, [value, null, null]);
  check(Math.clamp(value, null, undefined), value, [value, null, undefined]);
  check(Math.clamp(value, undefined, null), value, [value, undefined, null]);
  check(Math.clamp(value, undefined, undefined), value, [value, undefined, undefined]);

  for (var limit = 1; limit < ascending.length; limit++) {
    var bound = ascending[limit];
    var greater = at > limit ? value : bound;
    var lesser = at < limit ? value : bound;
    check(Math.clamp(value, bound), greater, [value, bound]);
    check(Math.clamp(value, bound, null), greater, [value, bound, null]);
    check(Math.clamp(value, bound, undefined), greater, [value, bound, undefined]);
    check(Math.clamp(value, null, bound), lesser, [value, null, bound]);
    check(Math.clamp(value, undefined, bound), lesser, [value, undefined, bound]);
  }
}
