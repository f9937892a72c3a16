// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
description: Checks a data property by its descriptor and by its behaviour
defines: [verifyProperty]
---*/

/* exported verifyProperty */
var verifyProperty = (function () {
  // These functions are saved first, because verifyProperty deletes the property that it checks,
  // and a test may check one of them.
  var describe = Object.getOwnPropertyDescriptor;
  var define = Object.defineProperty;
  var namesOf = Object.getOwnPropertyNames;
  var isArray = Array.isArray;

  // Tries a write or a delete that the object may refuse. A refusal throws a TypeError in strict
  // mode and is silent otherwise, so this ignores that error and the caller checks the effect.
  function attempt(action) {
    try {
      action();
    } catch (error) {
      if (!(error instanceof TypeError)) assert.fail("", "expected a TypeError, got " + error);
    }
  }

  function actsEnumerable(object, key) {
    for (var name in object) if (name === key) return true;
    return typeof key !== "string" && describe(object, key).enumerable;
  }

  function actsWritable(object, key) {
    var before = object[key];
    var marker = key === "length" && isArray(object) ? before + 1 : "written by verifyProperty";
    attempt(function () {
      object[key] = marker;
    });
    var isWritten = object[key] === marker;
    if (isWritten) object[key] = before;
    return isWritten;
  }

  function actsConfigurable(object, key) {
    attempt(function () {
      delete object[key];
    });
    return describe(object, key) === undefined;
  }

  return function (object, key, expected, options) {
    assert(arguments.length >= 3, "verifyProperty takes an object, a key and a descriptor");
    var label = String(key);
    var actual = describe(object, key);
    if (expected === undefined) {
      assert.sameValue(actual, undefined, label + " is no own property");
      return true;
    }
    assert.notSameValue(actual, undefined, label + " is an own property");
    assert(typeof expected === "object" && expected !== null, "the descriptor is an object");
    var known = { value: 1, writable: 1, enumerable: 1, configurable: 1, get: 1, set: 1 };
    for (var fields = namesOf(expected), i = 0; i < fields.length; i++) {
      assert(known[fields[i]] === 1, fields[i] + " is a field of a descriptor");
    }

    if (describe(expected, "value")) {
      assert.sameValue(actual.value, expected.value, "value in the descriptor of " + label);
      assert.sameValue(object[key], expected.value, label + " when read");
    }
    var verifyAttribute = function (name, actsSo) {
      if (!describe(expected, name) || expected[name] === undefined) return;
      assert.sameValue(actual[name], expected[name], name + " in the descriptor of " + label);
      assert.sameValue(actsSo(object, key), expected[name], label + " behaves as " + name);
    };
    verifyAttribute("enumerable", actsEnumerable);
    verifyAttribute("writable", actsWritable);
    verifyAttribute("configurable", actsConfigurable);

    if (options && options.restore) define(object, key, actual);
    return true;
  };
})();
