import shim from "./shim.js";

declare global {
  interface Math {
    // A method, not a property, so that it merges with other libraries' declarations.
    /**
     * Returns the number nearest to `value` that is neither below `min` nor above `max`.
     * A null or undefined bound is no bound. NaN propagates, and `min` wins over a smaller `max`.
     * @throws TypeError for an argument of any other type: nothing is coerced.
     */
    clamp(value: number, min?: number | null, max?: number | null): number;
  }
}

shim();
