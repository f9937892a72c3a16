import type implementation from "./implementation.js";
import getPolyfill from "./polyfill.js";

type Clamp = typeof implementation;

// These globals are captured at load time, so that code that replaces them later has no effect.
const math: Math & { clamp?: unknown } = Math;
const defineProperty = Object.defineProperty;
const IntrinsicTypeError = TypeError;

// This must stay a constant that holds a `function` expression. TypeScript spells out the type of a
// constant in a library's declarations, but it would refer to a function declaration by a name that
// users cannot import. An arrow function would break programs that call `new shim()`.
/**
 * Installs `Math.clamp`, unless the function that is there passes our probes, which try no BigInt
 * and ignore its shape. Returns the function that `Math.clamp` holds afterwards.
 * @throws TypeError if `Math` is frozen, or if its `clamp` property cannot be redefined.
 */
const shim = function (): Clamp {
  const polyfill = getPolyfill();
  if (math.clamp !== polyfill) {
    try {
      defineProperty(math, "clamp", {
        value: polyfill,
        writable: true,
        enumerable: false,
        configurable: true,
      });
    } catch {
      const cause = "clamp" in math ? "the property is locked" : "Math is frozen";
      throw new IntrinsicTypeError(
        "Math.clamp cannot be installed: " + cause + '. Use `import { clamp } from "math-clamp"`',
      );
    }
  }
  return polyfill;
};

export default shim;
