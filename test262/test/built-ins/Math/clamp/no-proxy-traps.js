// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: No trap of a Proxy argument is called
features: [Math.clamp, Proxy]
---*/

assert.sameValue(typeof Math.clamp, "function", "Math.clamp is a function");

var traps = [];
var handler = {};
var names = ["get", "has", "getOwnPropertyDescriptor", "getPrototypeOf", "isExtensible", "ownKeys"];
names.forEach(function (name) {
  handler[name] = function () {
    traps.push(name);
    throw new Test262Error("the " + name + " trap was called");
  };
});
var proxy = new Proxy({}, handler);

assert.throws(TypeError, function () {
  Math.clamp(proxy, 0, 10);
}, "value is a Proxy");

assert.throws(TypeError, function () {
  Math.clamp(5, proxy, 10);
}, "min is a Proxy");

assert.throws(TypeError, function () {
  Math.clamp(5, 0, proxy);
}, "max is a Proxy");

assert.sameValue(traps.join(), "", "traps called");
