// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Compiled code assumes nothing false about the result, such as its range or its sign
features: [Math.clamp, Object.is]
---*/

var warmUp = 1000000;

// Each case is [value, min, max, the result of Math.clamp].
var ints = [
  [1, 0, 3, 1], [-5, 0, 3, 0], [9, 0, 3, 3], [-5, -2, 3, -2], [9, 0, 4, 4], [9, -3, -1, -1],
  [0, 3, 1, 3], [9, 3, 1, 3], [2, 7, -7, 7],
  [-2147483648, -2147483648, 0, -2147483648], [2147483647, 0, 2147483647, 2147483647],
];
var doubles = [
  [1.5, 0, 3, 1.5], [-0.5, -1, 1, -0.5], [-5.5, 0, 3, 0], [9.5, 0, 2, 2], [9.5, 0, 4.5, 4.5],
  [-0, -1, 1, -0], [-0, 0, 1, 0], [0.5, -1, -0, -0], [-0.5, -0, 1, -0], [0.5, 0, -0, 0],
  [NaN, 0, 1, NaN], [0.5, NaN, 1, NaN], [0.5, 0, NaN, NaN],
  [0.5, 2.5, 1.5, 2.5], [9.5, 2.5, 1.5, 2.5],
  [Infinity, 0, 2147483648, 2147483648], [Infinity, 0, 4294967297, 4294967297],
  [-Infinity, -2147483649, 0, -2147483649], [Infinity, 0, Infinity, Infinity],
];

// The sites that take these cases have the same bounds as constants, from which a compiler can
// work out a range for the result.
var intsFrom0To4 = [[-1, 0, 4, 0], [2, 0, 4, 2], [3, 0, 4, 3], [9, 0, 4, 4]];
var doublesFrom0To4 = intsFrom0To4.concat([[-0, 0, 4, 0], [2.5, 0, 4, 2.5], [NaN, 0, 4, NaN]]);
var doublesAroundZero = [[-0, -1, 1, -0], [0, -1, 1, 0], [-2.5, -1, 1, -1], [NaN, -1, 1, NaN]];
var intsFrom4To0 = [[-1, 4, 0, 4], [2, 4, 0, 4], [9, 4, 0, 4]];
var intsFromMinusZero = [[-1, -0, 4, -0], [0, -0, 4, 0], [9, -0, 4, 4]];

// Index 4 is just past the end, where a compiler must not have removed its bounds check.
var table = [10, 11, 12, 13];

// Each use is written here for a plain number r, which gives the expected value. It is written
// again in each call site, so that a compiler sees the call and its use in one function.
function isMinusZero(r) { return Object.is(r, -0); }
function reciprocal(r) { return 1 / r; }
function toInt32(r) { return r | 0; }
function toUint32(r) { return r >>> 0; }
function atLeastMin(r, min) { return r >= min; }
function aboveMin(r, min) { return r > min; }
function atMostMax(r, min, max) { return r <= max; }
function belowMax(r, min, max) { return r < max; }
function isNotItself(r) { return r !== r; }
function element(r) { return table[r]; }

var sites = [
  [doubles, isMinusZero, function (x, min, max) { return Object.is(Math.clamp(+x, +min, +max), -0); }],
  [doublesAroundZero, isMinusZero, function (x) { return Object.is(Math.clamp(+x, -1, 1), -0); }],
  [intsFromMinusZero, isMinusZero, function (x) { return Object.is(Math.clamp(x | 0, -0, 4), -0); }],
  [doubles, reciprocal, function (x, min, max) { return 1 / Math.clamp(+x, +min, +max); }],
  [doublesFrom0To4, reciprocal, function (x) { return 1 / Math.clamp(+x, 0, 4); }],
  [intsFromMinusZero, reciprocal, function (x) { return 1 / Math.clamp(x | 0, -0, 4); }],

  [doubles, toInt32, function (x, min, max) { return Math.clamp(+x, +min, +max) | 0; }],
  [doublesFrom0To4, toInt32, function (x) { return Math.clamp(+x, 0, 4) | 0; }],
  [doubles, toUint32, function (x, min, max) { return Math.clamp(+x, +min, +max) >>> 0; }],
  [ints, toUint32, function (x, min, max) { return Math.clamp(x | 0, min | 0, max | 0) >>> 0; }],

  [doubles, atLeastMin, function (x, min, max) { return Math.clamp(+x, +min, +max) >= +min; }],
  [doubles, atMostMax, function (x, min, max) { return Math.clamp(+x, +min, +max) <= +max; }],
  [ints, aboveMin, function (x, min, max) { return Math.clamp(x | 0, min | 0, max | 0) > (min | 0); }],
  [ints, atMostMax, function (x, min, max) { return Math.clamp(x | 0, min | 0, max | 0) <= (max | 0); }],
  [doublesFrom0To4, atLeastMin, function (x) { return Math.clamp(+x, 0, 4) >= 0; }],
  [intsFrom0To4, belowMax, function (x) { return Math.clamp(x | 0, 0, 4) < 4; }],
  [intsFrom4To0, atLeastMin, function (x) { return Math.clamp(x | 0, 4, 0) >= 4; }],
  [intsFrom4To0, atMostMax, function (x) { return Math.clamp(x | 0, 4, 0) <= 0; }],

  [doubles, isNotItself, function (x, min, max) { var r = Math.clamp(+x, +min, +max); return r !== r; }],
  [doublesFrom0To4, isNotItself, function (x) { var r = Math.clamp(+x, 0, 4); return r !== r; }],

  [ints, element, function (x, min, max) { return table[Math.clamp(x | 0, min | 0, max | 0)]; }],
  [intsFrom0To4, element, function (x) { return table[Math.clamp(x | 0, 0, 4)]; }],
  [doublesAroundZero, element, function (x) { return table[Math.clamp(+x, -1, 1)]; }],
  [intsFrom4To0, element, function (x) { return table[Math.clamp(x | 0, 4, 0)]; }],
];

var checks = sites.map(function (site) {
  return site[0].map(function (row) {
    return { x: row[0], min: row[1], max: row[2], expected: site[1](row[3], row[1], row[2]) };
  });
});

// Every site meets all its cases from the start. A case that came only later would deoptimize the
// site, and the interpreter would handle that case. The sites take turns, which gives a compiler
// on another thread time to finish each of them.
var turn = 2000;
for (var calls = 0; calls < warmUp + turn; calls += turn) {
  sites.forEach(function (site, index) {
    var call = site[2], all = checks[index];
    for (var i = 0; i < turn; i++) {
      var check = all[i % all.length], result = call(check.x, check.min, check.max);
      if (!Object.is(result, check.expected)) {
        assert.sameValue(result, check.expected, call + " on " + [check.x, check.min, check.max].map(show).join(", "));
      }
    }
  });
}

function show(argument) {
  return Object.is(argument, -0) ? "-0" : String(argument);
}
