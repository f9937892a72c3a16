// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: The result is NaN if any argument is NaN, in every form
includes: [nans.js]
features: [Math.clamp]
---*/

// These values make the other two arguments cover integers and doubles, and pairs that are in
// order, equal and reversed.
var bounds = [null, undefined, 0, 0.5, 1.5, 255, Infinity];
var values = bounds.slice(2);

NaNs.forEach(function (nan, index) {
  var name = "NaNs[" + index + "]";
  function check(result, names) {
    assert.sameValue(result, NaN, "Math.clamp(" + names + ")");
  }

  check(Math.clamp(nan), name);
  check(Math.clamp(nan, nan, nan), name + ", " + name + ", " + name);
  bounds.forEach(function (min) {
    check(Math.clamp(nan, min), name + ", " + min);
    bounds.forEach(function (max) {
      check(Math.clamp(nan, min, max), name + ", " + min + ", " + max);
    });
  });

  values.forEach(function (value) {
    check(Math.clamp(value, nan), value + ", " + name);
    bounds.forEach(function (bound) {
      check(Math.clamp(value, nan, bound), value + ", " + name + ", " + bound);
      check(Math.clamp(value, bound, nan), value + ", " + bound + ", " + name);
    });
  });
});
