import type implementation from "./implementation.js";
import getPolyfill from "./polyfill.js";

type Clamp = typeof implementation;

// These globals are captured at load time, so that code that replaces them later has no effect.
const math = Math as Math & { clamp: Clamp };
const defineProperty = Object.defineProperty;
const IntrinsicTypeError = TypeError;

/** Returns the Number that a call gives, or NaN if the call throws or gives another type. */
const numberFrom = (call: () => unknown): number => {
  try {
    const result = call();
    return typeof result === "number" ? result : NaN;
  } catch {
    return NaN;
  }
};

const isExpectedOrNaN = (expected: number, call: () => unknown): boolean => {
  const result = numberFrom(call);
  return result === expected || result !== result;
};

/**
 * Whether the existing `Math.clamp` differs from ours only in edge cases, as far as a few calls can
 * show. It is called as a method, because some such functions use `this.min`.
 */
const isLikeOurs = (): boolean =>
  // It takes our order of arguments, and does not round. The value 2.5 is exact in float32.
  numberFrom(() => math.clamp(1, 2, 4)) === 2 &&
  numberFrom(() => math.clamp(2.5, 2, 4)) === 2.5 &&
  numberFrom(() => math.clamp(5, 2, 4)) === 4 &&
  // It has no default bounds, such as 0 and 255, and does not read a lone bound as `max`.
  isExpectedOrNaN(-1e6, () => math.clamp(-1e6)) &&
  isExpectedOrNaN(1e6, () => math.clamp(1e6)) &&
  isExpectedOrNaN(2, () => math.clamp(-1e6, 2)) &&
  isExpectedOrNaN(1e6, () => math.clamp(1e6, 2)) &&
  // It does not put reversed bounds in order.
  numberFrom(() => math.clamp(2.5, 4, 2)) !== 2.5;

function refuse(cause: string): never {
  throw new IntrinsicTypeError(
    "Math.clamp cannot be installed: " + cause + '. Use `import { clamp } from "math-clamp"`',
  );
}

// This must stay a constant. TypeScript spells out the type of a constant in a library's
// declarations, but it would refer to a function declaration by a name that users cannot import.
/**
 * Installs `Math.clamp`, unless the function that is there passes our probes, which try no BigInt
 * and ignore its shape. Returns the function that `Math.clamp` holds afterwards.
 * @throws TypeError if `Math` is frozen, if its `clamp` property cannot be redefined, or if the
 * function that is there gives other results than ours in ordinary calls.
 */
const shim = (): Clamp => {
  const polyfill = getPolyfill();
  if (math.clamp !== polyfill) {
    // The callers of that function would get wrong results from ours, and no error.
    if (typeof math.clamp === "function" && !isLikeOurs()) {
      refuse("the existing one gives other results");
    }
    try {
      defineProperty(math, "clamp", {
        value: polyfill,
        writable: true,
        enumerable: false,
        configurable: true,
      });
    } catch {
      refuse("clamp" in math ? "the property is locked" : "Math is frozen");
    }
  }
  return polyfill;
};

export default shim;
