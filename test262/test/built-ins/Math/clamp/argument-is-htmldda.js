// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: An object with an [[IsHTMLDDA]] internal slot is not an absent bound
features: [Math.clamp, IsHTMLDDA]
---*/

assert.sameValue(typeof Math.clamp, "function", "Math.clamp is a function");

var all = $262.IsHTMLDDA;

assert.throws(TypeError, function () {
  Math.clamp(all, 0, 10);
}, "value is like document.all");

assert.throws(TypeError, function () {
  Math.clamp(5, all, 10);
}, "min is like document.all");

assert.throws(TypeError, function () {
  Math.clamp(5, 0, all);
}, "max is like document.all");
