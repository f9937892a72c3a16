// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Math.clamp meets the requirements for built-in objects
features: [Math.clamp]
---*/

assert.sameValue(typeof Math.clamp, "function", "Math.clamp is a function");

assert.sameValue(Object.isExtensible(Math.clamp), true, "Math.clamp is extensible");
assert.sameValue(
  Object.prototype.toString.call(Math.clamp),
  "[object Function]",
  "its class is Function"
);
assert.sameValue(
  Object.getPrototypeOf(Math.clamp),
  Function.prototype,
  "it inherits from Function.prototype"
);
