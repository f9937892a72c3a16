// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: A BigInt argument causes a TypeError
features: [Math.clamp, BigInt]
---*/

assert.sameValue(typeof Math.clamp, "function", "Math.clamp is a function");

var zero = BigInt(0);
var five = BigInt(5);
var ten = BigInt(10);

assert.throws(TypeError, function () {
  Math.clamp(five, 0, 10);
}, "value is a BigInt");

assert.throws(TypeError, function () {
  Math.clamp(5, zero, 10);
}, "min is a BigInt");

assert.throws(TypeError, function () {
  Math.clamp(5, 0, ten);
}, "max is a BigInt");

assert.throws(TypeError, function () {
  Math.clamp(five, zero, ten);
}, "all are BigInts");

assert.throws(TypeError, function () {
  Math.clamp(five);
}, "the only argument is a BigInt");
