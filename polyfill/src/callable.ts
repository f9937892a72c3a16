// This is what `require("math-clamp")` returns. The es-shim API expects the module itself to be a
// function.

import clamp from "./implementation.js";

// The named exports are set on a wrapper, because `clamp` itself becomes `Math.clamp` and must have
// no extra properties. The wrapper is an arrow function, because SpiderMonkey does not inline a
// function made by `bind`.
const callable: typeof clamp & { clamp: typeof clamp; default: typeof clamp } = Object.assign(
  (value: number, min?: number | null, max?: number | null): number => clamp(value, min, max),
  { clamp, default: clamp },
);

export default callable;
