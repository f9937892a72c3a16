// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: A bound that is not a Number, undefined or null causes a TypeError
features: [Math.clamp]
---*/

assert.sameValue(typeof Math.clamp, "function", "Math.clamp is a function");

var others = {
  "a numeric string": "5",
  "the empty string": "",
  true: true,
  false: false,
  "a Number object": Object(5),
  "an object": {},
  "an empty array": [],
  "a date": new Date(5),
  "a function": function () {},
};

Object.keys(others).forEach(function (label) {
  assert.throws(TypeError, function () {
    Math.clamp(5, others[label], 10);
  }, "min is " + label);

  assert.throws(TypeError, function () {
    Math.clamp(5, others[label]);
  }, "max is missing and min is " + label);

  assert.throws(TypeError, function () {
    Math.clamp(5, 0, others[label]);
  }, "max is " + label);

  assert.throws(TypeError, function () {
    Math.clamp(5, null, others[label]);
  }, "min is null and max is " + label);
});
