// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
description: The error that a failed assertion throws
defines: [Test262Error]
---*/

function Test262Error(message) {
  this.message = message === undefined ? "" : message;
}

Test262Error.prototype.name = "Test262Error";

Test262Error.prototype.toString = function () {
  return "Test262Error: " + this.message;
};
