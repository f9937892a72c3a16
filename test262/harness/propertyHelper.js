// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
description: Checks a data property by its descriptor and by its behaviour
defines: [verifyProperty]
---*/

/* exported verifyProperty */
function verifyProperty(object, key, expected) {
  var descriptor = Object.getOwnPropertyDescriptor(object, key);
  assert.notSameValue(descriptor, undefined, key + " is an own property");

  Object.keys(expected).forEach(function (field) {
    assert.sameValue(descriptor[field], expected[field], field + " in the descriptor of " + key);
  });

  // A refusal is a TypeError in strict code and silent otherwise; only the effect matters.
  var attempt = function (action) {
    try {
      action();
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
    }
  };

  var isListed = Object.keys(object).indexOf(key) !== -1;
  assert.sameValue(isListed, descriptor.enumerable, key + " behaves as enumerable");

  var marker = {};
  attempt(function () {
    object[key] = marker;
  });
  assert.sameValue(object[key] === marker, descriptor.writable, key + " behaves as writable");

  attempt(function () {
    delete object[key];
  });
  var isDeleted = Object.getOwnPropertyDescriptor(object, key) === undefined;
  assert.sameValue(isDeleted, descriptor.configurable, key + " behaves as configurable");
}
