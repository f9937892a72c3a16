// Importing this module installs `Math.clamp` and declares its type.

import shim from "./shim.js";

declare global {
  interface Math {
    // This is declared as a method so that it merges with other libraries' declarations as an
    // overload. A property would conflict with them.
    /**
     * Limits `value` to at most `max` and then to at least `min`, so `min` wins if it is greater
     * than `max`. A bound that is null or undefined is ignored. If any argument is NaN, the result
     * is NaN.
     * @throws TypeError if `value` is not a number, or if a bound is not a number, null or
     * undefined. Arguments are never coerced.
     */
    clamp(value: number, min?: number | null, max?: number | null): number;
  }
}

shim();
