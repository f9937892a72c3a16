// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
description: Tells whether a function has [[Construct]], without calling it
defines: [isConstructor]
features: [Reflect.construct]
---*/

/* exported isConstructor */
function isConstructor(candidate) {
  assert.sameValue(typeof candidate, "function", "isConstructor takes a function");
  try {
    // A new target has to be a constructor, and is not itself invoked.
    Reflect.construct(Object, [], candidate);
    return true;
  } catch (error) {
    return false;
  }
}
