// Step numbers refer to spec/math.clamp.emu.
//
// The functions are tiny for speed: SpiderMonkey inlines one only up to 130 bytes of bytecode.
// Run `npm run bench` after any change here.

/* eslint-disable no-var -- A minifier turns a helper with one caller into a closure made on each
   call. It takes both `var` and NOINLINE to stop them all. */

// Captured, so that replacing these globals later changes nothing.
const mathMin = Math.min;
const mathMax = Math.max;
const IntrinsicTypeError = TypeError;

// An arrow is not a constructor. Its key names it, and Object() hides the key from minifiers.
const builtIn = {
  clamp: (value: number, min?: number | null, max?: number | null): number => {
    // Step 1
    if (typeof value !== "number") reject("value", value, "");
    // Steps 2 and 3
    checkBound("min", min);
    // Steps 4 and 5
    checkBound("max", max);
    return /*#__NOINLINE__*/ applyBounds(value, min, max);
  },
};

// An absent bound is skipped, not set to an infinity, so that integers stay integers in the JIT.
// Math.min and Math.max propagate NaN (step 6) and order the zeros (steps 7 and 9).
var applyBounds = (value: number, min?: number | null, max?: number | null): number => {
  // Steps 6 to 8
  if (typeof max === "number") value = mathMin(value, max);
  // Steps 6, 9 and 10
  if (typeof min === "number") value = mathMax(value, min);
  // Step 11
  return value;
};

function checkBound(name: string, bound: unknown): void {
  if (typeof bound !== "number" && !(/*#__NOINLINE__*/ isAbsent(bound))) {
    reject(name, bound, ", null or undefined");
  }
}

// The default stands in for a test against undefined. Minifiers would fold the two tests into
// `!= null`, which takes document.all for an absent bound.
var isAbsent = (bound: unknown = null): boolean => bound === null;

// typeof describes a value without running user code. Template literals would reach the ES5
// script as calls to String.prototype.concat, which can be replaced.
function reject(name: string, argument: unknown, alternatives: string): never {
  const type = argument === null ? "null" : typeof argument;
  throw new IntrinsicTypeError(
    "Math.clamp: " + name + " must be a number" + alternatives + ", got " + type,
  );
}

/**
 * Limits `value` to at most `max` and then to at least `min`, so `min` wins over a smaller `max`.
 * A null or undefined bound is no bound. If any argument is NaN, so is the result.
 * @throws TypeError for an argument of any other type: nothing is coerced.
 */
const clamp = (Object(builtIn) as typeof builtIn).clamp;

export default clamp;
