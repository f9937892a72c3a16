// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Compiled code is right at the edges of arguments that it learns at run time
features: [Math.clamp]
---*/

var warmUp = 1000000;

// The "| 0" keeps the least 32-bit integer an integer, where the bare literal may be a double.
var ints = [-2147483648 | 0, -2147483647, -1, 0, 1, 255, 2147483647];
var doubles = [NaN, -Infinity, -2147483649, -0.5, -0, 0, 0.1, 2.5, 2147483648, 4294967296, Infinity];
// An array that starts with null cannot become an array of doubles, so its integers stay integers.
var numbers = [null].concat(ints, doubles).slice(1);
var bounds = [null, undefined, NaN, -0, 0, 0.5, 255];
var none = [undefined];

// Each row has the values to try for x, min and max, and then a call site. Every site gets all its
// edge values from the start. A value that came only after the warm-up would deoptimize the site,
// so the interpreter would handle that value and the compiled code would go untested.
var sites = [
  [ints, ints, ints, function (x, min, max) { return Math.clamp(x | 0, min | 0, max | 0); }],
  [ints, ints, doubles, function (x, min, max) { return Math.clamp(x | 0, min | 0, +max); }],
  [ints, doubles, ints, function (x, min, max) { return Math.clamp(x | 0, +min, max | 0); }],
  [ints, doubles, doubles, function (x, min, max) { return Math.clamp(x | 0, +min, +max); }],
  [doubles, ints, ints, function (x, min, max) { return Math.clamp(+x, min | 0, max | 0); }],
  [doubles, ints, doubles, function (x, min, max) { return Math.clamp(+x, min | 0, +max); }],
  [doubles, doubles, ints, function (x, min, max) { return Math.clamp(+x, +min, max | 0); }],
  [doubles, doubles, doubles, function (x, min, max) { return Math.clamp(+x, +min, +max); }],
  [numbers, bounds, bounds, function (x, min, max) { return Math.clamp(x, min, max); }],

  [ints, none, none, function (x) { return Math.clamp(x | 0); }],
  [ints, ints, none, function (x, min) { return Math.clamp(x | 0, min | 0); }],
  [ints, ints, none, function (x, min) { return Math.clamp(x | 0, min | 0, null); }],
  [ints, none, ints, function (x, min, max) { return Math.clamp(x | 0, null, max | 0); }],
  [ints, ints, none, function (x, min) { return Math.clamp(x | 0, min | 0, undefined); }],
  [ints, none, ints, function (x, min, max) { return Math.clamp(x | 0, undefined, max | 0); }],
  [doubles, none, none, function (x) { return Math.clamp(+x); }],
  [doubles, doubles, none, function (x, min) { return Math.clamp(+x, +min); }],
  [doubles, doubles, none, function (x, min) { return Math.clamp(+x, +min, null); }],
  [doubles, none, doubles, function (x, min, max) { return Math.clamp(+x, null, +max); }],
  [doubles, doubles, none, function (x, min) { return Math.clamp(+x, +min, undefined); }],
  [doubles, none, doubles, function (x, min, max) { return Math.clamp(+x, undefined, +max); }],
  [ints, doubles, none, function (x, min) { return Math.clamp(x | 0, +min); }],

  [ints, [0], [255], function (x) { return Math.clamp(x | 0, 0, 255); }],
  [doubles, [0], [255], function (x) { return Math.clamp(+x, 0, 255); }],
  [doubles, [-0], [0], function (x) { return Math.clamp(+x, -0, 0); }],
  [doubles, [1], [0.5], function (x) { return Math.clamp(+x, 1, 0.5); }],
];

function isBelow(a, b) {
  return a < b || (a === b && 1 / a < 1 / b);
}

function expectedOf(x, min, max) {
  if (x !== x || min !== min || max !== max) return NaN;
  if (typeof max === "number" && isBelow(max, x)) x = max;
  return typeof min === "number" && isBelow(x, min) ? min : x;
}

var edges = sites.map(function (site) {
  var all = [];
  site[0].forEach(function (x) {
    site[1].forEach(function (min) {
      site[2].forEach(function (max) {
        // This null keeps the integers from becoming doubles too.
        all.push([null, x, min, max, expectedOf(x, min, max)]);
      });
    });
  });
  return all;
});

// The sites take turns, which gives a compiler on another thread time to finish each of them.
var turn = 2000;
for (var calls = 0; calls < warmUp + turn; calls += turn) {
  sites.forEach(function (site, index) {
    var call = site[3], all = edges[index];
    for (var i = 0; i < turn; i++) {
      var edge = all[i % all.length];
      var result = call(edge[1], edge[2], edge[3]), expected = edge[4];
      if (expected === expected ? result !== expected || 1 / result !== 1 / expected : result === result) {
        assert.sameValue(result, expected, call + " on " + edge.slice(1, 4).map(show).join(", "));
      }
    }
  });
}

function show(argument) {
  return argument === 0 && 1 / argument < 0 ? "-0" : String(argument);
}
