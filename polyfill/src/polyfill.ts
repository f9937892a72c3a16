// Uses feature detection to choose between an existing `Math.clamp` and this package's function.

import implementation from "./implementation.js";

type Clamp = typeof implementation;
type Unchecked = (value: unknown, min?: unknown, max?: unknown) => unknown;
type Call = (clamp: Unchecked) => unknown;

// These globals are captured at load time, so that code that replaces them later has no effect. For
// the same reason, the loops below use no iterators or array methods.
const math: Math & { clamp?: unknown } = Math;
const IntrinsicTypeError = TypeError;

// Triples of these values cover every order of three arguments, ties, both zeros, NaN, both
// infinities, and a null or undefined bound. The values 5e-324 and -1e10 / 3 expose a function
// that rounds, converts to a narrower number type, or compares with a tolerance.
const samples = [NaN, -0, 0, 5e-324, -1e10 / 3, -Infinity, Infinity, null, undefined];
const nonNumbers = ["", "1", false, true, [], Object(1), null, undefined];

/**
 * Makes a call with `clamp`, and sums up what happened in a value that can be compared with `!==`.
 * That is a string if the call returned a Number, true if it threw a TypeError, and otherwise false.
 */
const outcome = (clamp: Unchecked, call: Call): unknown => {
  try {
    const result = call(clamp);
    // ES5 has no Object.is, so results are compared as strings, which makes NaN equal to itself.
    // Appending the reciprocal tells -0 from +0.
    return typeof result === "number" && result + "" + 1 / result;
  } catch (error) {
    return error instanceof IntrinsicTypeError;
  }
};

// Probes a function by comparing its outcomes with ours, because most functions named Math.clamp
// follow other rules. The probes try no BigInt, and do not look at the function's shape, such as
// its `length` or whether it is a constructor.
const passesProbes = (candidate: Unchecked): boolean => {
  const differs = (call: Call): boolean =>
    outcome(candidate, call) !== outcome(implementation as Unchecked, call);

  // A function can tell a missing argument from `undefined` by `arguments.length`, so the calls
  // have one, two and three arguments.
  for (let i = 0; i < samples.length; i++) {
    if (differs((clamp) => clamp(samples[i]))) return false;
    for (let j = 0; j < samples.length; j++) {
      if (differs((clamp) => clamp(samples[i], samples[j]))) return false;
      for (let k = 0; k < samples.length; k++) {
        if (differs((clamp) => clamp(samples[i], samples[j], samples[k]))) return false;
      }
    }
  }
  for (let i = 0; i < nonNumbers.length; i++) {
    if (differs((clamp) => clamp(nonNumbers[i], 0, 1))) return false;
    if (differs((clamp) => clamp(NaN, nonNumbers[i], 1))) return false;
    if (differs((clamp) => clamp(NaN, 0, nonNumbers[i]))) return false;
  }
  return true;
};

// This must stay a constant, for the reason that shim.ts gives.
/** Returns `Math.clamp` if it passes the probes, and otherwise this package's function. */
const getPolyfill = (): Clamp => {
  const candidate = math.clamp;
  return typeof candidate === "function" && passesProbes(candidate as Unchecked)
    ? (candidate as Clamp)
    : implementation;
};

export default getPolyfill;
