// Clamp, min, max and median for BigInts, strings, Dates and any values that have a comparator.
// Every public type is declared here, because users' declarations cannot name any other file.
//
// Three things here and in the imported files are for speed and size. After a change, run
// `npm run bench -- ordered`.
// - No code runs when the module loads, so a bundler can drop each export that is not imported.
// - Numbers take fast paths that no other type goes through. Engines optimize a function for all
//   the types that it has seen, so one call with Dates would otherwise slow down every call.
// - Minifiers inline a helper that has one caller, and may turn it into a closure that is created
//   on every call. A NOINLINE annotation on the call usually prevents that. Where it does not, the
//   helper has a second caller or is stored in a `var`. test/closures.e2e.mjs checks each bundler.

import {
  checkCompare,
  GREATEST,
  isDate,
  LEAST,
  mustBe,
  pick,
  refuseKey,
  typeOf,
} from "./comparison.js";
import { rangeOfDates } from "./date-bounds.js";
import { extreme, extremeBy } from "./extremes.js";
import { checkAnswer, numeralValue, rangeOfNumerals } from "./numerals.js";
import { checkKeys, comparatorIn, rangeBetween } from "./range.js";

/** Returns a negative number if `a` comes first, a positive one if `b` does, and 0 for a tie. */
export type Compare<T> = (a: T, b: T) => number;

/** Both ends are inclusive. A null or undefined end is open. */
export interface Bounds<T> {
  readonly min?: T | null | undefined;
  readonly max?: T | null | undefined;
}

export interface Range<T> {
  readonly min: T | null | undefined;
  readonly max: T | null | undefined;
  readonly compare: Compare<T> | undefined;
  /** Returns `value` if it is in the range, and otherwise the nearer end, or a copy of a Date. */
  readonly clamp: (value: T) => T;
  /**
   * Tells whether `value` is in the range. On Numbers and without `compare`, it is
   * `(min ?? -Infinity) <= value && value <= (max ?? Infinity)`.
   */
  readonly includes: (value: T) => boolean;
}

// TypeScript prints this type's name in its error when values have no natural order, so the name
// tells the user what to do.
type OneKindUnlessYouPassCompare = Iterable<number> | Iterable<bigint> | Iterable<string>;
type BoundsOfOneKind = Bounds<number> | Bounds<bigint> | Bounds<string> | Bounds<Date>;

// `min`, `max`, `range` and `median` have one overload for each kind of value. A single generic
// signature would accept mixed types, and would infer literal types such as `1 | 2`. The second to
// last overload is for callers who give the type themselves, as in `max<Size>(sizes)`.
//
// This is not an interface, because TypeScript could not write that out in a user's declarations.
type Extreme = {
  (values: Iterable<number>, compare?: Compare<number>): number;
  (values: Iterable<bigint>, compare?: Compare<bigint>): bigint;
  (values: Iterable<string> & object, compare?: Compare<string>): string;
  <T extends Date>(values: Iterable<T>, compare?: Compare<T>): T;
  <T>(values: Iterable<T> & object & OneKindUnlessYouPassCompare): T;
  <T>(values: Iterable<T> & object, compare: Compare<T> | undefined): T;
};

type KeyOf<T, Key> = (value: T) => Key | null | undefined;
type KeyOfOneKindUnlessYouPassCompare<T> =
  KeyOf<T, number | string> | KeyOf<T, bigint> | KeyOf<T, Date>;
type ExtremeBy = {
  <T, Key>(
    values: Iterable<T> & object,
    key: KeyOf<T, Key>,
    compare: Compare<Key> | undefined,
  ): T | undefined;
  <T>(values: Iterable<T> & object, key: KeyOfOneKindUnlessYouPassCompare<T>): T | undefined;
};

const mathMin = Math.min;
const mathMax = Math.max;

// The overload with `bounds.compare` comes first, so that the parameters of a comparator there get
// their types. Its default keeps bounds of the type `any` from giving a range of `unknown`.
/**
 * Checks the bounds once, and returns a frozen range whose methods also work unbound. If `compare`
 * is left out, a function in the bounds' own property `compare` takes its place.
 * @throws RangeError if the bounds are reversed, NaN or an invalid Date.
 */
export function range<T = number>(
  bounds: Bounds<T> & { compare: Compare<T> },
  compare?: Compare<T>,
): Range<T>;
export function range(bounds: Bounds<number>, compare?: Compare<number>): Range<number>;
export function range(bounds: Bounds<bigint>, compare?: Compare<bigint>): Range<bigint>;
export function range(bounds: Bounds<string>, compare?: Compare<string>): Range<string>;
export function range(bounds: Bounds<Date>, compare?: Compare<Date>): Range<Date>;
export function range<T>(
  bounds: Bounds<T> & (BoundsOfOneKind | Pick<Range<T>, "compare">),
): Range<T>;
export function range<T>(bounds: Bounds<T>, compare: Compare<T> | undefined): Range<T>;
export function range<T>(
  bounds: Bounds<T> & { compare?: Compare<T> },
  given?: Compare<T>,
): Range<T> {
  checkKeys(bounds);
  checkCompare("range", given);
  const compare = given ?? comparatorIn(bounds);
  const { min, max } = bounds;
  if (isDate(min) || isDate(max)) return Object.freeze(rangeOfDates(min, max, compare));
  const isText = !compare && (typeof min === "string" || typeof max === "string");
  return Object.freeze((isText && rangeOfNumerals(min, max)) || rangeBetween(min, max, compare));
}

function clampAnyMagnitude(value: number | bigint, limit: number | bigint): number | bigint {
  const subject = "clampMagnitude: value and limit";
  if (typeof value !== typeof limit || (typeof limit !== "number" && typeof limit !== "bigint")) {
    mustBe(subject, "two numbers or two bigints", `${typeOf(value)} and ${typeOf(limit)}`);
  }
  if (!(limit >= 0)) throw new RangeError(`clampMagnitude: limit must be 0 or more, got ${limit}`);
  // A limit of -0 counts as 0. Otherwise the range from -limit to limit would be reversed.
  if (Object.is(limit, -0)) return clampAnyMagnitude(value, 0);
  return pick(subject, GREATEST, pick(subject, LEAST, value, limit), -limit);
}

/**
 * Clamps `value` into the range from `-limit` to `limit`.
 * @throws RangeError if `limit` is negative or NaN.
 */
export function clampMagnitude(value: number, limit: number): number;
export function clampMagnitude(value: bigint, limit: bigint): bigint;
export function clampMagnitude(value: number | bigint, limit: number | bigint): number | bigint {
  return typeof value === "number" && typeof limit === "number" && limit > 0
    ? mathMin(mathMax(value, -limit), limit)
    : clampAnyMagnitude(value, limit);
}

/**
 * Returns the least of the values. If several tie, it returns the first of them. It passes over a
 * value for which `compare` returns NaN, such as a row with a missing key.
 * @throws RangeError if there are no values.
 */
export const min: Extreme = <T>(values: Iterable<T>, compare?: Compare<T>): T =>
  /*#__NOINLINE__*/ extreme("min", LEAST, values, compare);

/**
 * Returns the greatest of the values. If several tie, it returns the first of them. It passes over
 * a value for which `compare` returns NaN, such as a row with a missing key.
 * @throws RangeError if there are no values.
 */
export const max: Extreme = <T>(values: Iterable<T>, compare?: Compare<T>): T =>
  /*#__NOINLINE__*/ extreme("max", GREATEST, values, compare);

/**
 * Returns the value with the least key, or the first of them if several tie. It passes over a key
 * that is null, undefined, NaN or an invalid Date, and returns undefined if no value has a key.
 * `compare` orders the keys.
 */
export const minBy: ExtremeBy = <T, Key>(
  values: Iterable<T>,
  key: (value: T) => unknown,
  compare?: Compare<Key>,
): T | undefined => /*#__NOINLINE__*/ extremeBy("minBy", LEAST, values, key, compare);

/**
 * Returns the value with the greatest key, or the first of them if several tie. It passes over a key
 * that is null, undefined, NaN or an invalid Date, and returns undefined if no value has a key.
 * `compare` orders the keys.
 */
export const maxBy: ExtremeBy = <T, Key>(
  values: Iterable<T>,
  key: (value: T) => unknown,
  compare?: Compare<Key>,
): T | undefined => /*#__NOINLINE__*/ extremeBy("maxBy", GREATEST, values, key, compare);

function medianOfAny<T>(a: T, b: T, c: T, compare?: Compare<T>): T {
  /*#__NOINLINE__*/ checkCompare("median", compare);
  if (compare?.length === 1) {
    for (const value of [a, b, c]) refuseKey("median", compare, value);
    // The wrapper declares two parameters, so this call skips the check above. The recursion is
    // there to give medianOfAny a second caller, which keeps minifiers from inlining it. They also
    // leave alone a function written as `var medianOfAny = …`, but V8 calls that more slowly in the
    // CommonJS build.
    return medianOfAny(a, b, c, (x, y) => compare(x, y));
  }
  const subject = "median: a, b and c";
  const gapWins = true;
  const low = pick(subject, LEAST, a, b, compare, gapWins);
  const high = pick(subject, GREATEST, a, b, compare, gapWins);
  const capped = pick(subject, LEAST, high, c, compare, gapWins);
  const middle = pick(subject, GREATEST, low, capped, compare, gapWins);
  const middleValue = compare ? NaN : numeralValue(middle);
  if (!Number.isNaN(middleValue)) {
    /*#__NOINLINE__*/ checkAnswer(
      subject,
      middleValue,
      medianOfNumbers(numeralValue(a), numeralValue(b), numeralValue(c)),
    );
  }
  return middle;
}

// This is a separate function so that `median` stays small enough for SpiderMonkey to inline.
const medianOfNumbers = (a: number, b: number, c: number): number =>
  mathMax(mathMin(a, b), mathMin(mathMax(a, b), c));

/** Returns the middle one of three values: a clamp that takes its arguments in any order. */
export function median(a: number, b: number, c: number, compare?: Compare<number>): number;
export function median(a: bigint, b: bigint, c: bigint, compare?: Compare<bigint>): bigint;
export function median(a: string, b: string, c: string, compare?: Compare<string>): string;
export function median<T extends Date>(a: T, b: T, c: T, compare?: Compare<T>): T;
export function median<T>(...values: [a: T, b: T, c: T] & OneKindUnlessYouPassCompare): T;
export function median<T>(a: T, b: T, c: T, compare: Compare<T> | undefined): T;
export function median<T>(a: T, b: T, c: T, compare?: Compare<T>): T {
  return typeof a === "number" &&
    typeof b === "number" &&
    typeof c === "number" &&
    compare === undefined
    ? /*#__NOINLINE__*/ (medianOfNumbers(a, b, c) as T)
    : medianOfAny(a, b, c, compare);
}
