// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: No conversion method of an argument is looked up
features: [Math.clamp]
---*/

assert.sameValue(typeof Math.clamp, "function", "Math.clamp is a function");

var lookups = [];
var object = {};
var keys = ["valueOf", "toString", "constructor"];
keys.forEach(function (key) {
  Object.defineProperty(object, key, {
    get: function () {
      lookups.push(key);
      return function () {
        return 5;
      };
    },
  });
});

assert.throws(TypeError, function () {
  Math.clamp(object, 0, 10);
}, "value is an object");

assert.throws(TypeError, function () {
  Math.clamp(5, object, 10);
}, "min is an object");

assert.throws(TypeError, function () {
  Math.clamp(5, 0, object);
}, "max is an object");

assert.sameValue(lookups.join(), "", "properties looked up");
