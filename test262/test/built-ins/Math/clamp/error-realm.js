// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: A TypeError comes from the realm of the function
features: [Math.clamp, cross-realm]
---*/

var other = $262.createRealm().global;
var otherClamp = other.Math.clamp;

assert.sameValue(typeof otherClamp, "function", "the other realm has Math.clamp");
assert.notSameValue(other.TypeError, TypeError, "the other realm has its own TypeError");

assert.throws(other.TypeError, function () {
  otherClamp("5", 0, 10);
}, "value is a string");

assert.throws(other.TypeError, function () {
  otherClamp(5, "0", 10);
}, "min is a string");

assert.throws(other.TypeError, function () {
  otherClamp(5, 0, "10");
}, "max is a string");
