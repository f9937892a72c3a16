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
    // Reflect.construct throws unless its third argument, the new target, is a constructor. It does
    // not call that argument.
    Reflect.construct(Object, [], candidate);
    return true;
  } catch (error) {
    return false;
  }
}
