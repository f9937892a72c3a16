// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: A Symbol argument causes a TypeError
features: [Math.clamp, Symbol]
---*/

assert.sameValue(typeof Math.clamp, "function", "Math.clamp is a function");

var symbol = Symbol();

assert.throws(TypeError, function () {
  Math.clamp(symbol, 0, 10);
}, "value is a Symbol");

assert.throws(TypeError, function () {
  Math.clamp(5, symbol, 10);
}, "min is a Symbol");

assert.throws(TypeError, function () {
  Math.clamp(5, 0, symbol);
}, "max is a Symbol");
