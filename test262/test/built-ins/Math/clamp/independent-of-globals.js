// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: Replacing other built-ins has no effect
features: [Math.clamp]
---*/

var clamp = Math.clamp;
assert.sameValue(typeof clamp, "function", "Math.clamp is a function");

var global = this;
var replaced = [
  [Math, "min"],
  [Math, "max"],
  [Object, "is"],
  [Number, "isNaN"],
  [String.prototype, "concat"],
  [Function.prototype, "call"],
  [Function.prototype, "apply"],
  [global, "isNaN"],
  [global, "TypeError"],
  [global, "Math"],
];
var originals = replaced.map(function (entry) {
  return entry[0][entry[1]];
});

// Makes one call, and returns its result or its error.
function attempt(value, min, max) {
  try {
    return { threw: false, result: clamp(value, min, max) };
  } catch (error) {
    return { threw: true, error: error };
  }
}

function threwWrongly(outcome, expected) {
  return outcome.threw && !(expected === TypeError && outcome.error instanceof TypeError);
}

function assertOutcome(outcome, expected, label) {
  if (threwWrongly(outcome, expected)) {
    throw new Test262Error(label + ": Math.clamp threw: " + String(outcome.error));
  }
  if (expected === TypeError) assert(outcome.threw, label + " causes a TypeError");
  else assert.sameValue(outcome.result, expected, label);
}

// Makes one call while the built-ins are replaced, and checks the outcome once they are restored.
// No call may come before this one, or a polyfill could capture the built-ins at that call.
function check(value, min, max, expected, label) {
  var outcome;
  try {
    replaced.forEach(function (entry) {
      entry[0][entry[1]] = function () {
        throw new Test262Error(entry[1] + " was called");
      };
    });
    outcome = attempt(value, min, max);
  } finally {
    replaced.forEach(function (entry, index) {
      entry[0][entry[1]] = originals[index];
    });
  }

  if (threwWrongly(outcome, expected)) {
    // The replaced built-ins are the cause only if the same call is right without them.
    assertOutcome(attempt(value, min, max), expected, label);
    throw new Test262Error(
      label + ": Math.clamp threw while other built-ins were replaced: " + String(outcome.error)
    );
  }
  assertOutcome(outcome, expected, label);
}

check(-0, 0, 10, 0, "a value below min");
check(15, null, 10, 10, "a value above max");
check(5, 0, NaN, NaN, "a bound that is NaN");
check("5", 0, 10, TypeError, "a string");
