import shim from "./shim.js";

declare global {
  interface Math {
    // A method, not a property, so that it merges with other libraries' declarations.
    /**
     * Limits `value` to at most `max` and then to at least `min`, so `min` wins over a smaller `max`.
     * A null or undefined bound is no bound. If any argument is NaN, so is the result.
     * @throws TypeError for an argument of any other type: nothing is coerced.
     */
    clamp(value: number, min?: number | null, max?: number | null): number;
  }
}

shim();
