// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Compiled code still throws for a wrong type when nothing uses the result
features: [Math.clamp]
---*/

var warmUp = 1000000;

// A compiler may remove a call that it believes to have no effect, and the type checks with it.
// Each row has a call site, and a value of x for which that site must throw.

// These sites get only Numbers until they have been compiled.
var throwAtTheEnd = [
  [function (x, n) { Math.clamp(x, 0, n); }, "1"],
  [function (x, n) { Math.clamp(n, x, 9); }, "1"],
  [function (x, n) { Math.clamp(n + 0.5, 0, x); }, true],
  [function (x) { Math.clamp(x); }, undefined],
  [function (x, n) { Math.clamp(NaN, n, x); }, Object(1)],
];

// These sites also get the wrong type once in each turn, so they are compiled for both types.
var throwAllAlong = [
  [function (x, n) { Math.clamp(x, 1, n); }, null],
  [function (x, n) { Math.clamp(n, x); }, "1"],
  [function (x, n) { Math.clamp(n, null, x); }, Object(1)],
  [function (x, n) { if (x < 0) Math.clamp(n, "0", 9); }, -1],
];

function assertThrows(site) {
  assert.throws(TypeError, function () { site[0](site[1], 4); }, site[0] + " on " + typeof site[1]);
}

// The sites take turns, which gives a compiler on another thread time to finish each of them.
var sites = throwAtTheEnd.concat(throwAllAlong);
var turn = 2000;
for (var calls = 0; calls < warmUp; calls += turn) {
  throwAllAlong.forEach(assertThrows);
  sites.forEach(function (site) {
    for (var call = site[0], i = 0; i < turn; i++) call(i & 7, 1 + (i & 3));
  });
}

sites.forEach(assertThrows);
