// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Math.clamp has the own properties of a built-in function that is not a constructor
features: [Math.clamp]
---*/

var names = Object.getOwnPropertyNames(Math.clamp);

assert.sameValue(names.indexOf("prototype"), -1, "there is no own prototype");
assert.sameValue(names.indexOf("caller"), -1, "there is no own caller");
assert.sameValue(names.indexOf("arguments"), -1, "there is no own arguments");

assert.notSameValue(names.indexOf("length"), -1, "there is an own length");
assert.sameValue(names.indexOf("name"), names.indexOf("length") + 1, "name follows length");
