// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
description: The assertions that these tests use
defines: [assert, compareArray]
---*/

function assert(condition, message) {
  if (condition !== true) assert.fail(message, "expected true, got " + assert.show(condition));
}

assert.fail = function (message, detail) {
  throw new Test262Error(message ? String(message) + ": " + detail : detail);
};

assert.show = function (value) {
  if (typeof value === "string") return '"' + value + '"';
  if (value === 0 && 1 / value < 0) return "-0";
  // Objects are not converted to strings, because that could run code that throws, or code whose
  // calls a test is recording.
  return Object(value) === value ? "[" + typeof value + "]" : String(value);
};

assert.isSameValue = function (a, b) {
  if (a === 0 && b === 0) return 1 / a === 1 / b;
  return a === b || (a !== a && b !== b);
};

assert.sameValue = function (actual, expected, message) {
  if (!assert.isSameValue(actual, expected)) {
    assert.fail(message, "expected " + assert.show(expected) + ", got " + assert.show(actual));
  }
};

assert.notSameValue = function (actual, unwanted, message) {
  if (assert.isSameValue(actual, unwanted)) {
    assert.fail(message, "expected anything but " + assert.show(unwanted));
  }
};

// On MuJS a constructor has no name, but the prototype of an error does.
assert.nameOf = function (constructor) {
  return Object(constructor).name || Object(Object(constructor).prototype).name;
};

assert.throws = function (ErrorType, action, message) {
  if (typeof action !== "function") assert.fail(message, "assert.throws needs a function to call");
  var got = "no exception";
  var thrownName;
  try {
    action();
  } catch (error) {
    var isObject = typeof error === "object" && error !== null;
    if (isObject && error.constructor === ErrorType) return;
    got = isObject ? String(error) : assert.show(error);
    if (isObject) thrownName = assert.nameOf(error.constructor);
  }
  var name = assert.nameOf(ErrorType);
  if (name && name === thrownName) {
    got += ", from another constructor of the same name, perhaps from another realm";
  }
  assert.fail(message, "expected a " + name + ", got " + got);
};

function compareArray(actual, expected) {
  var index = 0;
  while (index < actual.length && assert.isSameValue(actual[index], expected[index])) index++;
  return actual.length === expected.length && !(index < actual.length);
}

assert.compareArray = function (actual, expected, message) {
  if (Object(actual) !== actual || Object(expected) !== expected) {
    assert.fail(message, "assert.compareArray needs two objects");
  }
  var list = function (values) {
    return "[" + Array.prototype.map.call(values, assert.show).join(", ") + "]";
  };
  if (!compareArray(actual, expected)) {
    assert.fail(message, "expected " + list(expected) + ", got " + list(actual));
  }
};
