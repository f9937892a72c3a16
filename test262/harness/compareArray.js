// Copyright (C) 2026 The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
description: Empty, as upstream's is. Tests still include it, though assert.js has compareArray
---*/
