// Searches an iterable for its least or greatest value. The notes on speed and size in ordered.ts
// hold here too.

/* eslint-disable no-var -- See the notes in ordered.ts. */

import {
  checkAlone,
  checkCompare,
  type End,
  isNaNOrInvalidDate,
  leadOf,
  mustBe,
  pick,
  pickNaturally,
  refuseKey,
  typeOf,
} from "./comparison.js";
import type { Compare } from "./ordered.js";

const mathMax = Math.max;

var isPlainArray = <T>(values: Iterable<T>): values is T[] =>
  Array.isArray(values) && values[Symbol.iterator] === Array.prototype.values;

var checkIterable = (caller: string, values: Iterable<unknown>): void => {
  // A string is iterable, but min("abc") is a mistake.
  if (Object(values) !== values || typeof values[Symbol.iterator] !== "function") {
    mustBe(`${caller}: values`, "an iterable object", typeOf(values));
  }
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
  return /*#__NOINLINE__*/ extremeOfAny(caller, end, values, compare);
};

var extremeOfAny = <T>(caller: string, end: End, values: Iterable<T>, compare?: Compare<T>): T => {
  /*#__NOINLINE__*/ checkIterable(caller, values);
  /*#__NOINLINE__*/ checkCompare(caller, compare);
  const subject = `${caller}: values`;
  const mayBeKey = compare?.length === 1;

  // The first value replaces this 0. Starting with `undefined` would make V8 box every Number.
  let best = 0 as T;
  let isEmpty = true;
  // Subtraction gives NaN for an infinite key and itself, as it does for a missing key. Only a third
  // value can tell the two apart, so such values are held until `compare` answers with a number.
  let held: T[] | undefined;
  let hasAnswered = false;
  for (const value of values) {
    if (mayBeKey) refuseKey(caller, compare, value);
    if (isEmpty) {
      best = checkAlone(subject, value, compare);
      isEmpty = false;
    } else if (!compare || hasAnswered) {
      best = pick(subject, end, best, value, compare);
    } else {
      const lead = leadOf(subject, end, best, value, compare);
      hasAnswered = lead === lead;
      if (lead < 0) best = value;
      if (!hasAnswered) (held ??= []).push(value);
      else if (held) for (const it of held) best = pick(subject, end, best, it, compare);
    }
  }
  if (isEmpty) throw new RangeError(`${subject} must not be empty`);
  return best;
};

/** Whether a key beats the best key so far, which is undefined at the start. A gap never does. */
var beats = (subject: string, end: End, key: unknown, bestKey: unknown): boolean =>
  key !== null &&
  key !== undefined &&
  !isNaNOrInvalidDate(key) &&
  // The first key is compared with itself, which checks its type.
  !Object.is(/*#__NOINLINE__*/ pickNaturally(subject, end, bestKey ?? key, key), bestKey);

export var extremeBy = <T>(
  caller: string,
  end: End,
  values: Iterable<T>,
  keyOf: (value: T) => unknown,
): T | undefined => {
  /*#__NOINLINE__*/ checkIterable(caller, values);
  if (typeof keyOf !== "function") mustBe(`${caller}: key`, "a function", typeOf(keyOf));
  const subject = `${caller}: keys`;
  let best: T | undefined;
  let bestKey: unknown;
  if (!(/*#__NOINLINE__*/ isPlainArray(values))) {
    for (const value of values) {
      const key = keyOf(value);
      if (beats(subject, end, key, bestKey)) {
        best = value;
        bestKey = key;
      }
    }
    return best;
  }

  // This loop has a fast path for Numbers. It keeps the best of them, times `end`, in a variable that
  // holds no other type, so that engines do not box it. That variable is NaN until there is one.
  // Unlike the other fast paths, this loop sees every type of key, so other types can slow it down.
  let bestRank = NaN;
  for (let i = 0; i < values.length; i++) {
    const value = values[i] as T;
    const key = keyOf(value);
    if (typeof key === "number" && key * end < bestRank) continue;
    if (typeof key === "number" && key === key && bestKey === undefined && key * end !== bestRank) {
      best = value;
      bestRank = key * end;
    } else if (
      beats(subject, end, key, bestKey ?? (bestRank === bestRank ? bestRank * end : undefined))
    ) {
      best = value;
      bestKey = key;
    }
  }
  return best;
};
