// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
description: NaNs of different origins, which an engine may hold as different bit patterns
defines: [NaNs]
---*/

/* exported NaNs */
var NaNs = [NaN, -NaN, Infinity - Infinity, -(Infinity * 0), Math.sqrt(-1), 1 % 0, parseFloat("")];
