import implementation from "./implementation.js";

type Clamp = typeof implementation;
type Unchecked = (value: unknown, min?: unknown, max?: unknown) => unknown;

// Captured, so that replacing these globals later changes nothing. For the same reason the loops
// below use no iterator and no array method.
const math: Math & { clamp?: unknown } = Math;
const IntrinsicTypeError = TypeError;

// Every order of three arguments, ties, both zeros, NaN, both far ends and each way to leave a bound
// open. The two other Numbers do not survive rounding, narrowing or a tolerance.
const samples = [NaN, -0, 0, 5e-324, -1e10 / 3, -Infinity, Infinity, null, undefined];
const nonNumbers = ["", "1", false, true, [], Object(1), null, undefined];

/** Text for a Number, true for a TypeError, false for anything else. */
const outcome = (clamp: Unchecked, value: unknown, min: unknown, max: unknown): unknown => {
  try {
    // Some clamps count their arguments, so a missing one must be tried too.
    const result = max === undefined ? clamp(value, min) : clamp(value, min, max);
    // The text tells the zeros apart and equals itself for NaN: ES5 has no Object.is.
    return typeof result === "number" && result + "" + 1 / result;
  } catch (error) {
    return error instanceof IntrinsicTypeError;
  }
};

// Presence proves nothing: most functions named Math.clamp follow other rules.
const conforms = (candidate: Unchecked): boolean => {
  const differs = (value: unknown, min: unknown, max: unknown): boolean =>
    outcome(candidate, value, min, max) !== outcome(implementation as Unchecked, value, min, max);

  for (let i = 0; i < samples.length; i++) {
    for (let j = 0; j < samples.length; j++) {
      for (let k = 0; k < samples.length; k++) {
        if (differs(samples[i], samples[j], samples[k])) return false;
      }
    }
  }
  for (let i = 0; i < nonNumbers.length; i++) {
    const other = nonNumbers[i];
    if (differs(other, 0, 1) || differs(NaN, other, 1) || differs(NaN, 0, other)) return false;
  }
  return true;
};

/** Returns `Math.clamp` if it behaves as specified, and otherwise this package's function. */
function getPolyfill(): Clamp {
  const candidate = math.clamp;
  return typeof candidate === "function" && conforms(candidate as Unchecked)
    ? (candidate as Clamp)
    : implementation;
}

export default getPolyfill;
