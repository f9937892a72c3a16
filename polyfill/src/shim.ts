import type implementation from "./implementation.js";
import getPolyfill from "./polyfill.js";

// Captured, so that replacing these globals later changes nothing.
const math: Math & { clamp?: unknown } = Math;
const defineProperty = Object.defineProperty;
const IntrinsicTypeError = TypeError;

/**
 * Installs `Math.clamp` unless a conforming one is there, and returns the one in place.
 * @throws TypeError if `Math` is frozen or its `clamp` is locked.
 */
function shim(): typeof implementation {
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
}

export default shim;
