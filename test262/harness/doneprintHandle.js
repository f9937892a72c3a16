// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
description: Ends an async test, as a failure if it is given an error
defines: [$DONE]
---*/

/* exported $DONE */
function $DONE(error) {
  print(error ? "Test262:AsyncTestFailure:" + String(error) : "Test262:AsyncTestComplete");
}
