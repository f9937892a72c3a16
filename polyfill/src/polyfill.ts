import implementation from "./implementation.js";

type Clamp = typeof implementation;
type Unchecked = (value: unknown, min?: unknown, max?: unknown) => unknown;

// Captured, so that replacing these globals later changes nothing. For the same reason the loops
// below use no iterator and no array method.
const math: Math & { clamp?: unknown } = Math;
const IntrinsicTypeError = TypeError;

// Every order of three arguments, ties, both zeros, NaN and each way to leave a bound open.
const samples = [NaN, -0, 0, -1.5, 2.5, Infinity, null, undefined];
const numberCount = 6;
const nonNumbers = ["1", true, [], Object(1), null, undefined];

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

  // The three octal digits of i pick the samples.
  for (let i = 0; i < numberCount * 64; i++) {
    if (differs(samples[i >> 6], samples[(i >> 3) & 7], samples[i & 7])) return false;
  }
  for (let i = 0; i < nonNumbers.length; i++) {
    const other = nonNumbers[i];
    if (differs(other, 0, 1) || differs(NaN, other, 1) || differs(NaN, 0, other)) return false;
  }
  return true;
};

/** Returns `Math.clamp` if it behaves as specified, and otherwise this package's function. */
export default function getPolyfill(): Clamp {
  const candidate = math.clamp;
  return typeof candidate === "function" && conforms(candidate as Unchecked)
    ? (candidate as Clamp)
    : implementation;
}
