// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Code that was compiled for integers is right when it meets a double or a wrong type
features: [Math.clamp]
---*/

var warmUp = 1000000;

// Each row has a call site, the value of x that the site gets after it has been warmed up on
// integers, and the expected result or error. In that last call, n is 4. Each unexpected value
// needs its own site, because the first such value deoptimizes the site.
var sites = [
  [function (x, n) { return Math.clamp(x, 0, n); }, 2.5, 2.5],
  [function (x, n) { return Math.clamp(x, -n, n); }, -0, -0],
  [function (x, n) { return Math.clamp(x, 1, n); }, NaN, NaN],
  [function (x, n) { return Math.clamp(x, 2, n); }, 4294967296, 4],
  [function (x, n) { return Math.clamp(n, x, 9); }, 4.5, 4.5],
  [function (x, n) { return Math.clamp(n, 0, x); }, -0, 0],
  [function (x, n) { return Math.clamp(n, 1, x); }, null, 4],
  [function (x, n) { return Math.clamp(-n, x, 9); }, undefined, -4],

  [function (x) { return Math.clamp(x); }, "1", TypeError],
  [function (x, n) { return Math.clamp(x, n); }, "1", TypeError],
  [function (x, n) { return Math.clamp(x, 3, n); }, undefined, TypeError],
  [function (x, n) { return Math.clamp(n, x); }, true, TypeError],
  [function (x, n) { return Math.clamp(n, x, null); }, "1", TypeError],
  [function (x, n) { return Math.clamp(n, null, x); }, Object(1), TypeError],
  [function (x, n) { return Math.clamp(n + 0.5, 0, x); }, "1", TypeError],
];

// The sites take turns, which gives a compiler on another thread time to finish each of them.
var turn = 2000;
for (var calls = 0; calls < warmUp; calls += turn) {
  sites.forEach(function (site) {
    for (var call = site[0], i = 0; i < turn; i++) call(i & 7, 1 + (i & 3));
  });
}

sites.forEach(function (site) {
  var call = site[0], x = site[1], expected = site[2];
  var message = call + " on " + typeof x + " " + x;
  if (expected === TypeError) assert.throws(TypeError, function () { call(x, 4); }, message);
  else assert.sameValue(call(x, 4), expected, message);
});
