// What require("math-clamp") returns: the es-shim API wants a function there.

import clamp from "./implementation.js";

// A wrapper carries the named exports, because Math.clamp may have no extra property. It is not a
// bound function, which SpiderMonkey does not inline.
const callable: typeof clamp & { clamp: typeof clamp; default: typeof clamp } = Object.assign(
  (value: number, min?: number | null, max?: number | null): number => clamp(value, min, max),
  { clamp, default: clamp },
);

export default callable;
