// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Compiled code is right at the edges of constants, which compilers fold
features: [Math.clamp]
---*/

var warmUp = 1000000;

// Each row has a call site and its expected result.
var sites = [
  [function () { return Math.clamp(-0, 0, 1); }, 0],
  [function () { return Math.clamp(0, -1, -0); }, -0],
  [function () { return Math.clamp(-0, -0, 0); }, -0],
  [function () { return Math.clamp(-1, 0, -0); }, 0],

  [function () { return Math.clamp(NaN, 0, 1); }, NaN],
  [function () { return Math.clamp(0.5, NaN, 1); }, NaN],
  [function () { return Math.clamp(0.5, 0.25, NaN); }, NaN],

  // The "| 0" keeps the least 32-bit integer an integer. An engine may store the bare literal as a
  // double, because it is the negation of 2147483648.
  [function () { return Math.clamp(2147483647, -2147483648 | 0, -1); }, -1],
  [function () { return Math.clamp(-2147483648 | 0, 1, 2147483647); }, 1],
  [function () { return Math.clamp(2147483647, 0, 4294967296); }, 2147483647],
  [function () { return Math.clamp(-2147483648 | 0, -2147483649, 0); }, -2147483648],

  [function () { return Math.clamp(2.5, 0, 255); }, 2.5],
  [function () { return Math.clamp(1, 0.1, 0.3); }, 0.3],
  [function () { return Math.clamp(9, 5, 0); }, 5],
  [function () { return Math.clamp(0.5, 2.5, 1.5); }, 2.5],

  [function () { return Math.clamp(-0); }, -0],
  [function () { return Math.clamp(4294967296); }, 4294967296],
  [function () { return Math.clamp(-0, 0); }, 0],
  [function () { return Math.clamp(1, 2.5); }, 2.5],
  [function () { return Math.clamp(NaN, 0); }, NaN],
  [function () { return Math.clamp(-Infinity, null, 1); }, -Infinity],
  [function () { return Math.clamp(0, undefined, -0); }, -0],
  [function () { return Math.clamp(Infinity, 1, null); }, Infinity],
  [function () { return Math.clamp(1, NaN, undefined); }, NaN],
];

// The sites take turns, which gives a compiler on another thread time to finish each of them.
var turn = 2000;
for (var calls = 0; calls < warmUp; calls += turn) {
  sites.forEach(function (site) {
    for (var call = site[0], i = 0; i < turn; i++) call();
  });
}

sites.forEach(function (site) {
  assert.sameValue(site[0](), site[1], String(site[0]));
});
