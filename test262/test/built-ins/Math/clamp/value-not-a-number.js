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

// The null comes first, or JavaScriptCore would store the integers in this array as doubles.
var bounds = [null, undefined, 0, 0.5, 10];

Object.keys(others).forEach(function (label) {
  var other = others[label];

  assert.throws(TypeError, function () {
    Math.clamp(other);
  }, "Math.clamp(" + label + ")");

  bounds.forEach(function (min) {
    assert.throws(TypeError, function () {
      Math.clamp(other, min);
    }, "Math.clamp(" + label + ", " + min + ")");

    bounds.forEach(function (max) {
      assert.throws(TypeError, function () {
        Math.clamp(other, min, max);
      }, "Math.clamp(" + label + ", " + min + ", " + max + ")");
    });
  });
});

assert.throws(TypeError, function () {
  Math.clamp();
}, "there are no arguments");
