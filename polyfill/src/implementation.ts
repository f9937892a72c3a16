// Implements Math.clamp. The step numbers refer to the algorithm in spec/math.clamp.emu.
//
// The code is split into tiny functions for speed, because SpiderMonkey only inlines a function of
// up to 130 bytes of bytecode. Run `npm run bench` after any change here.

/* eslint-disable no-var -- Minifiers inline a helper that has one caller, and may turn it into a
   closure that is created on every call. It takes both a `var` declaration and a NOINLINE
   annotation on the call to stop every minifier from doing so. */

// These globals are captured at load time, so that code that replaces them later has no effect.
const mathMin = Math.min;
const mathMax = Math.max;
const IntrinsicTypeError = TypeError;

// This is an arrow function because Math.clamp must not be a constructor. The function takes its
// `name` from the property key. The end of this file reads it back through `Object()`, which stops
// minifiers from inlining the object and so losing the name.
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

// An absent bound is skipped. Replacing it with an infinity would make the JIT compiler use
// floating point even when the arguments are integers.
//
// Math.min and Math.max already propagate NaN (step 6) and treat -0 as less than +0 (steps 7 and
// 9), so those cases need no code of their own.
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

// The default parameter turns undefined into null, so one test covers both. Minifiers would merge
// two separate tests into a loose comparison with null, which wrongly treats document.all as an
// absent bound.
var isAbsent = (bound: unknown = null): boolean => bound === null;

// The message gives only the argument's type, because converting the argument to a string could run
// user code. It is joined with `+` because the ES5 build would compile a template literal into
// calls of String.prototype.concat, which user code can replace.
function reject(name: string, argument: unknown, alternatives: string): never {
  const type = argument === null ? "null" : typeof argument;
  throw new IntrinsicTypeError(
    "Math.clamp: " + name + " must be a number" + alternatives + ", got " + type,
  );
}

/**
 * Limits `value` to at most `max` and then to at least `min`, so `min` wins if it is greater than
 * `max`. A bound that is null or undefined is ignored. If any argument is NaN, the result is NaN.
 * @throws TypeError if `value` is not a number, or if a bound is not a number, null or undefined.
 * Arguments are never coerced.
 */
const clamp = (Object(builtIn) as typeof builtIn).clamp;

export default clamp;
