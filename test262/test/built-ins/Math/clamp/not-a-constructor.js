// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Math.clamp has no [[Construct]] internal method
includes: [isConstructor.js]
features: [Math.clamp, Reflect.construct]
---*/

assert.sameValue(typeof Math.clamp, "function", "Math.clamp is a function");

assert.sameValue(isConstructor(Math.clamp), false, "Math.clamp is not a constructor");
