// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Types are checked even if the other arguments would settle the result
features: [Math.clamp]
---*/

assert.sameValue(typeof Math.clamp, "function", "Math.clamp is a function");

assert.throws(TypeError, function () {
  Math.clamp(NaN, "0", 10);
}, "value is NaN and min is a string");

assert.throws(TypeError, function () {
  Math.clamp(NaN, 0, "10");
}, "value is NaN and max is a string");

assert.throws(TypeError, function () {
  Math.clamp("5", NaN, 10);
}, "min is NaN and value is a string");

assert.throws(TypeError, function () {
  Math.clamp(5, NaN, "10");
}, "min is NaN and max is a string");

assert.throws(TypeError, function () {
  Math.clamp("5", 0, NaN);
}, "max is NaN and value is a string");

assert.throws(TypeError, function () {
  Math.clamp(5, "0", NaN);
}, "max is NaN and min is a string");

assert.throws(TypeError, function () {
  Math.clamp(-5, 0, "10");
}, "value is below min and max is a string");

assert.throws(TypeError, function () {
  Math.clamp("5", 10, 0);
}, "the bounds are reversed and value is a string");

assert.throws(TypeError, function () {
  Math.clamp("5", 1, 1);
}, "the bounds are equal and value is a string");
