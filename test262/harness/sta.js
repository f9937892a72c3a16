// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
description: The ways in which a test fails
defines: [Test262Error, $DONOTEVALUATE]
---*/

function Test262Error(message) {
  var error = this instanceof Test262Error ? this : Object.create(Test262Error.prototype);
  error.message = message || "";
  return error;
}

Test262Error.thrower = function (message) {
  throw new Test262Error(message);
};

Test262Error.prototype.name = "Test262Error";

Test262Error.prototype.toString = function () {
  return "Test262Error: " + this.message;
};

/* exported $DONOTEVALUATE */
function $DONOTEVALUATE() {
  // This throws a string, so that it cannot match the error type that a negative test expects.
  throw "the test was evaluated, though it must not parse";
}
