import type implementation from "./implementation.js";
import getPolyfill from "./polyfill.js";

type Clamp = typeof implementation;

// These globals are captured at load time, so that code that replaces them later has no effect.
const math = Math as Math & { clamp: Clamp };
const defineProperty = Object.defineProperty;
const IntrinsicTypeError = TypeError;

/** Whether `call` clamps to the bounds 2 and 4 a value that is below, between or above them. */
const clamps = (call: (value: number) => unknown): boolean => {
  try {
    return call(1) === 2 && call(3) === 3 && call(5) === 4;
  } catch {
    return false;
  }
};

/** Whether the existing `Math.clamp` is a working clamp that takes its value second or last. */
const hasAnotherOrder = (): boolean =>
  typeof math.clamp === "function" &&
  !clamps((value) => math.clamp(value, 2, 4)) &&
  (clamps((value) => math.clamp(2, value, 4)) || clamps((value) => math.clamp(2, 4, value)));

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
 * function that is there takes its arguments in another order.
 */
const shim = (): Clamp => {
  const polyfill = getPolyfill();
  if (math.clamp !== polyfill) {
    // The callers of that function would get wrong results from ours, and no error.
    if (hasAnotherOrder()) refuse("the existing one takes its arguments in another order");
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
