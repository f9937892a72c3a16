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

// The null comes first, or JavaScriptCore would store the integers in this array as doubles.
var bounds = [null, undefined, 0, 0.5, 10];

function check(value, label) {
  var other = others[label];

  assert.throws(TypeError, function () {
    Math.clamp(value, other);
  }, "Math.clamp(" + value + ", " + label + ")");

  bounds.forEach(function (bound) {
    assert.throws(TypeError, function () {
      Math.clamp(value, other, bound);
    }, "Math.clamp(" + value + ", " + label + ", " + bound + ")");

    assert.throws(TypeError, function () {
      Math.clamp(value, bound, other);
    }, "Math.clamp(" + value + ", " + bound + ", " + label + ")");
  });
}

// The two values are not in an array, where engines would store the integer as a double.
Object.keys(others).forEach(function (label) {
  check(5, label);
  check(5.5, label);
});
