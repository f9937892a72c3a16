// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: A value that is not a Number causes a TypeError
features: [Math.clamp]
---*/

assert.sameValue(typeof Math.clamp, "function", "Math.clamp is a function");

var others = {
  undefined: undefined,
  null: null,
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
    Math.clamp(others[label], 0, 10);
  }, "value is " + label);

  assert.throws(TypeError, function () {
    Math.clamp(others[label]);
  }, "there are no bounds and value is " + label);
});

assert.throws(TypeError, function () {
  Math.clamp();
}, "there are no arguments");
