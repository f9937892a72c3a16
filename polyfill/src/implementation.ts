// Step numbers refer to spec/math.clamp.emu.
//
// The steps are spread over tiny functions for speed: SpiderMonkey inlines a function only up to
// 130 bytes of bytecode. NOINLINE asks minifiers not to merge them again. Run `npm run bench`
// after any change here.

/* eslint-disable no-var -- each read of a const adds a check, which exceeds that limit */

// Captured, so that replacing these globals later changes nothing.
var mathMin = Math.min;
var mathMax = Math.max;
var IntrinsicTypeError = TypeError;

// typeof describes a value without running user code. Template literals would reach the ES5
// script as calls to String.prototype.concat, which can be replaced.
var reject = (name: string, argument: unknown, alternatives: string): never => {
  const type = argument === null ? "null" : typeof argument;
  throw new IntrinsicTypeError(
    "Math.clamp: " + name + " must be a number" + alternatives + ", got " + type,
  );
};

// The default stands in for a test against undefined. Minifiers would fold the two tests into
// `!= null`, which takes document.all for an absent bound.
var rejectUnlessAbsent = (name: string, bound: unknown = null): false =>
  bound !== null && reject(name, bound, ", null or undefined");

var isPresent = (name: string, bound: unknown): bound is number =>
  typeof bound === "number" || /*#__NOINLINE__*/ rejectUnlessAbsent(name, bound);

// An absent bound is skipped, not set to an infinity, so that integers stay integers in the JIT.
// Math.min and Math.max propagate NaN (step 6) and order the zeros (steps 7 and 9).
var applyBounds = (value: number, min: unknown, max: unknown): number => {
  // Steps 2 and 3
  const hasMin = isPresent("min", min);
  // Steps 4 and 5, then 6 to 8
  if (isPresent("max", max)) value = mathMin(value, max);
  // Steps 6, 9 and 10
  if (hasMin) value = mathMax(value, min);
  // Step 11
  return value;
};

// An arrow is not a constructor. Its key names it, and Object() hides the key from minifiers.
const builtIn = {
  clamp: (value: number, min?: number | null, max?: number | null): number => {
    // Step 1
    if (typeof value !== "number") reject("value", value, "");
    return /*#__NOINLINE__*/ applyBounds(value, min, max);
  },
};

/**
 * Limits `value` to at most `max` and then to at least `min`, so `min` wins over a smaller `max`.
 * A null or undefined bound is no bound. If any argument is NaN, so is the result.
 * @throws TypeError for an argument of any other type: nothing is coerced.
 */
const clamp = (Object(builtIn) as typeof builtIn).clamp;

export default clamp;
