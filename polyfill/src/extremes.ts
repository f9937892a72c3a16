// Searches an iterable for its least or greatest value. `min` and `minBy` each have a fast loop for
// an array of Numbers, and a general loop for the other values that have an order of their own. With
// a comparator, they share one loop. The notes on speed and size in ordered.ts hold here too.

/* eslint-disable no-var -- See the notes in ordered.ts. */

import {
  checkCompare,
  type End,
  isDate,
  isNaNOrInvalidDate,
  leadOf,
  LEAST,
  mustBe,
  pickNaturally,
  refuseKey,
  typeOf,
} from "./comparison.js";
import { betterValue, checkFound, worstValue } from "./numerals.js";
import type { Compare } from "./ordered.js";

const mathMax = Math.max;

type KeyOf<T> = (value: T) => unknown;

var isPlainArray = <T>(values: Iterable<T>): values is T[] =>
  Array.isArray(values) && values[Symbol.iterator] === Array.prototype.values;

var checkIterable = (caller: string, values: Iterable<unknown>): void => {
  // A string is iterable, but min("abc") is a mistake.
  if (Object(values) !== values || typeof values[Symbol.iterator] !== "function") {
    mustBe(`${caller}: values`, "an iterable object", typeOf(values));
  }
};

var isMissing = (key: unknown): boolean =>
  key === null || key === undefined || isNaNOrInvalidDate(key);

function refuseEmpty(caller: string): never {
  throw new RangeError(`${caller}: values must not be empty`);
}

/**
 * Searches by a comparator, and returns undefined if it finds nothing. Given `keyOf`, it compares the
 * values' keys, and never finds a value whose key is missing or does not tie with itself.
 */
var extremeByComparator = <T, Key>(
  caller: string,
  end: End,
  values: Iterable<T>,
  compare: Compare<Key>,
  keyOf?: KeyOf<T>,
): { value: T } | undefined => {
  /*#__NOINLINE__*/ checkCompare(caller, compare);
  const subject = keyOf ? `${caller}: keys` : `${caller}: values`;
  const mayBeKey = compare.length === 1;
  let best: { value: T; key: Key } | undefined;
  // Subtraction gives NaN for an infinite key and itself, as it does for an invalid key. Only a third
  // key can tell the two apart, so such values are held until `compare` answers with a number.
  const held: { value: T; key: Key }[] = [];
  let hasAnswered = false;
  for (const value of values) {
    const key = (keyOf ? keyOf(value) : value) as Key;
    if (keyOf && isMissing(key)) continue;
    if (mayBeKey) refuseKey(caller, compare, key);
    if (!best) {
      best = { value, key };
      continue;
    }
    const lead = leadOf(subject, end, best.key, key, compare);
    if (lead < 0) best = { value, key };
    if (hasAnswered) continue;
    hasAnswered = !Number.isNaN(lead);
    if (!hasAnswered) held.push({ value, key });
    else for (const it of held) if (leadOf(subject, end, best.key, it.key, compare) < 0) best = it;
  }
  if (!keyOf || !best || hasAnswered) return best;
  return Number.isNaN(leadOf(subject, end, best.key, best.key, compare)) ? undefined : best;
};

/**
 * The fast path for an array of Numbers. It returns undefined if it meets any other type. For `min`,
 * `end` is -1 and negates each value, so that one loop can search for the largest in both cases.
 */
var extremeOfNumbers = (end: End, values: unknown[]): number | undefined => {
  let best = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== "number") return undefined;
    if (!(value * end < best)) best = mathMax(best, value * end);
  }
  return best * end;
};

var extremeOfAny = <T>(caller: string, end: End, values: Iterable<T>): T => {
  const subject = `${caller}: values`;
  // The first value replaces this 0. Starting with `undefined` would make V8 box every Number.
  let best = 0 as T;
  let isEmpty = true;
  let bestNumeral = worstValue(end);
  for (const value of values) {
    // The first value is compared with itself, which checks its type.
    best = pickNaturally(subject, end, isEmpty ? value : best, value);
    isEmpty = false;
    if (typeof value === "string")
      bestNumeral = /*#__NOINLINE__*/ betterValue(end, bestNumeral, value);
  }
  if (isEmpty) refuseEmpty(caller);
  /*#__NOINLINE__*/ checkFound(subject, end, best, bestNumeral);
  return best;
};

export var extreme = <T>(
  caller: string,
  end: End,
  values: Iterable<T>,
  compare?: Compare<T>,
): T => {
  // This reads `.at(0)` and not `[0]`. Once an index expression has seen an array of objects, engines
  // convert each array of doubles that it reads into a slower array of boxed numbers.
  //
  // Older engines lack `at`. The shorter `at?.(0)` is not safe here, because webpack 5.114's minifier
  // breaks the code that TypeScript emits for an optional call.
  if (
    /*#__NOINLINE__*/ isPlainArray(values) &&
    compare === undefined &&
    values.at &&
    typeof values.at(0) === "number"
  ) {
    const best = /*#__NOINLINE__*/ extremeOfNumbers(end, values);
    if (best !== undefined) return best as T;
  }
  /*#__NOINLINE__*/ checkIterable(caller, values);
  if (compare === undefined) return /*#__NOINLINE__*/ extremeOfAny(caller, end, values);
  const found = /*#__NOINLINE__*/ extremeByComparator(caller, end, values, compare);
  return found ? found.value : refuseEmpty(caller);
};

/** How far the fast path got. `key` belongs to the value at `index`, and must not be asked for again. */
interface Progress<T> {
  index: number;
  key: unknown;
  best: T | undefined;
  bestKey: number | undefined;
}

/**
 * The fast path for an array whose keys are Numbers, null or undefined. At any other key, it hands
 * over to the general loop. A rank is a key times `end`, so the greatest rank wins.
 */
var extremeByNumbers = <T>(
  caller: string,
  end: End,
  values: T[],
  keyOf: KeyOf<T>,
): T | undefined => {
  let best: T | undefined;
  let bestRank = -Infinity;
  let hasBest = false;
  for (let index = 0; index < values.length; index++) {
    const value = values[index] as T;
    const key = keyOf(value);
    if (typeof key === "number") {
      const rank = key * end;
      // Most keys lose, and V8 runs the loop faster if they leave here.
      if (rank < bestRank) continue;
      // The first of two equal ranks wins, except that +0 beats -0, which the reciprocals tell apart.
      if (rank > bestRank || (rank === bestRank && (!hasBest || 1 / rank > 1 / bestRank))) {
        best = value;
        bestRank = rank;
        hasBest = true;
      }
    } else if (key !== null && key !== undefined) {
      const progress = { index, key, best, bestKey: hasBest ? bestRank * end : undefined };
      return /*#__NOINLINE__*/ extremeByAny(caller, end, values, keyOf, progress);
    }
  }
  return best;
};

var extremeByAny = <T>(
  caller: string,
  end: End,
  values: Iterable<T>,
  keyOf: KeyOf<T>,
  progress?: Progress<T>,
): T | undefined => {
  const subject = `${caller}: keys`;
  let best = progress?.best;
  let bestKey: unknown = progress?.bestKey;
  let toSkip = progress?.index ?? 0;
  let knownKey = progress?.key;
  let bestNumeral = worstValue(end);
  for (const value of values) {
    if (toSkip > 0) {
      toSkip--;
      continue;
    }
    const key = knownKey ?? keyOf(value);
    knownKey = undefined;
    if (typeof key === "string") {
      bestNumeral = /*#__NOINLINE__*/ betterValue(end, bestNumeral, key);
      // This is a shortcut for speed. Strings need none of the checks below, unless the keys are mixed.
      if (bestKey === undefined || typeof bestKey === "string") {
        if (bestKey === undefined || (end === LEAST ? key < bestKey : key > bestKey)) {
          best = value;
          bestKey = key;
        }
        continue;
      }
    }
    if (isMissing(key)) continue;
    // The first key is compared with itself, which checks its type.
    if (Object.is(pickNaturally(subject, end, bestKey ?? key, key), bestKey)) continue;
    best = value;
    // The key function may edit one Date, and return it for every value.
    bestKey = isDate(key) ? new Date(key.getTime()) : key;
  }
  /*#__NOINLINE__*/ checkFound(subject, end, bestKey, bestNumeral);
  return best;
};

export var extremeBy = <T, Key>(
  caller: string,
  end: End,
  values: Iterable<T>,
  keyOf: KeyOf<T>,
  compare?: Compare<Key>,
): T | undefined => {
  /*#__NOINLINE__*/ checkIterable(caller, values);
  if (typeof keyOf !== "function") mustBe(`${caller}: key`, "a function", typeOf(keyOf));
  if (keyOf.length > 1) {
    throw new TypeError(
      `${caller}: key must not declare more than one parameter. Wrap it, as in x => f(x), or pass a comparator as the third argument`,
    );
  }
  if (compare !== undefined) {
    const found = /*#__NOINLINE__*/ extremeByComparator(caller, end, values, compare, keyOf);
    return found?.value;
  }
  return /*#__NOINLINE__*/ isPlainArray(values)
    ? /*#__NOINLINE__*/ extremeByNumbers(caller, end, values, keyOf)
    : /*#__NOINLINE__*/ extremeByAny(caller, end, values, keyOf);
};
