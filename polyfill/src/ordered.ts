// Clamp, min, max and median for BigInts, strings, Dates and any values that have a comparator.
//
// Three things in this file are for speed and size. Run `npm run bench -- ordered` after a change.
// - No code runs when the module loads, so a bundler can drop each export that is not imported.
// - Numbers take fast paths that no other type goes through. Engines optimize a function for all
//   the types that it has seen, so one call with Dates would otherwise slow down every call.
// - Minifiers inline a helper that has one caller, and may turn it into a closure that is created
//   on every call. A NOINLINE annotation on the call usually prevents that. Where it does not, the
//   helper has a second caller or is stored in a `var`. test/closures.e2e.mjs checks each bundler.

/* eslint-disable no-var -- See the last point above. */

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
  /** Returns `value` if it is in the range, and otherwise the nearer end. */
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

const mathMin = Math.min;
const mathMax = Math.max;

type End = typeof LEAST | typeof GREATEST;
const LEAST = -1;
const GREATEST = 1;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

// Looks for a class named "Date" in the prototype chain. Unlike `instanceof`, this also recognizes
// a Date from another realm, such as an iframe, even if it is behind a Proxy.
const inheritsFromDate = (value: unknown): boolean => {
  const prototype = typeof value === "object" && value && Object.getPrototypeOf(value);
  return !!prototype && (prototype.constructor?.name === "Date" || inheritsFromDate(prototype));
};

// Other classes can be named "Date" too, as in code that is generated for Protocol Buffers. The
// test for `getTime` leaves those out.
const isDate = (value: unknown): value is Date =>
  value instanceof Date ||
  (inheritsFromDate(value) && typeof (value as Date).getTime === "function");

const typeOf = (value: unknown): string =>
  typeof value !== "object" ? typeof value : isDate(value) ? "Date" : value ? tagOf(value) : "null";

// Number.isNaN is called in each branch on purpose. If the time and the other value went through
// one expression, V8 would allocate a heap number for the time.
const isNaNOrInvalidDate = (value: unknown): boolean =>
  isDate(value) ? Number.isNaN(value.getTime()) : Number.isNaN(value);

function mustBe(subject: string, expected: string, got: string): never {
  throw new TypeError(`${subject} must be ${expected}, got ${got}`);
}

const checkCompare = (caller: string, compare: unknown): void => {
  if (compare !== undefined && typeof compare !== "function") {
    mustBe(`${caller}: compare`, "a function", typeOf(compare));
  }
};

/**
 * Throws if a `compare` that declares one parameter is really a key function, like `row => row.n`.
 * A true comparator returns 0 for a value and itself, or NaN if the value's key is missing.
 */
function refuseKey<T>(caller: string, compare: Compare<T>, value: T): void {
  const sign = compare(value, value);
  if (sign !== 0 && sign === sign) {
    mustBe(`${caller}: compare`, "like (a, b) => key(a) - key(b)", "a key function");
  }
}

function callCompare<T>(subject: string, compare: Compare<T>, a: T, b: T): number {
  const sign: unknown = compare(a, b);
  if (typeof sign === "number") return sign;
  return mustBe(`${subject}: the result of compare`, "a number", typeOf(sign));
}

/**
 * Like `pick`, but ordered by `compare`. A value that does not tie with itself is a gap in the data,
 * such as a row with a missing key. A gap loses to any other value, unless `gapWins` is set.
 */
var pickBy = <T>(
  subject: string,
  end: End,
  a: T,
  b: T,
  compare: Compare<T>,
  gapWins = false,
): T => {
  const sign = callCompare(subject, compare, a, b);
  if (!Number.isNaN(sign)) return sign * end < 0 ? b : a;
  const aIsGap = callCompare(subject, compare, a, a) !== 0;
  const bIsGap = callCompare(subject, compare, b, b) !== 0;
  return aIsGap !== bIsGap && bIsGap === gapWins ? b : a;
};

/**
 * Returns the LEAST or the GREATEST of two values, and `a` if they tie. Without `compare`, NaN or an
 * invalid Date wins over any other value. `subject` is the start of any error message.
 */
function pick<T>(subject: string, end: End, a: T, b: T, compare?: Compare<T>, gapWins?: true): T {
  if (compare) return /*#__NOINLINE__*/ pickBy(subject, end, a, b, compare, gapWins);
  if (typeof a === "number" && typeof b === "number") {
    return (end === LEAST ? mathMin(a, b) : mathMax(a, b)) as T;
  }
  if (
    typeof a === "bigint" ? typeof b === "bigint" : typeof a === "string" && typeof b === "string"
  ) {
    return (end === LEAST ? b < a : b > a) ? b : a;
  }
  if (isDate(a) && isDate(b)) {
    const time = a.getTime();
    return (time - b.getTime()) * end >= 0 || time !== time ? a : b;
  }
  const expected = "of one type (number, bigint, string or Date) unless compare is given";
  return mustBe(
    subject,
    expected,
    typeOf(a) === typeOf(b) ? typeOf(a) : `${typeOf(a)} and ${typeOf(b)}`,
  );
}

/** Checks the type of a value when there is no second value to compare it with. */
const checkAlone = <T>(subject: string, value: T, compare?: Compare<T>): T =>
  compare ? value : pick(subject, LEAST, value, value);

/** Makes a comparator throw where it would return NaN, because a range exists to catch bad values. */
const refusingNaN =
  <T>(compare: Compare<T>): Compare<T> =>
  (a, b) => {
    const sign = compare(a, b);
    return sign === sign ? sign : mustBe("range: the result of compare", "a number", "NaN");
  };

/**
 * Checks the bounds once, and returns a frozen range whose methods also work unbound.
 * @throws RangeError if the bounds are reversed, NaN or an invalid Date.
 */
export function range(bounds: Bounds<number>, compare?: Compare<number>): Range<number>;
export function range(bounds: Bounds<bigint>, compare?: Compare<bigint>): Range<bigint>;
export function range(bounds: Bounds<string>, compare?: Compare<string>): Range<string>;
export function range(bounds: Bounds<Date>, compare?: Compare<Date>): Range<Date>;
export function range<T>(bounds: Bounds<T> & BoundsOfOneKind): Range<T>;
export function range<T>(bounds: Bounds<T>, compare: Compare<T> | undefined): Range<T>;
export function range<T>(bounds: Bounds<T>, compare?: Compare<T>): Range<T> {
  const shape = "an object like { min, max }";
  if (tagOf(bounds) !== "[object Object]") mustBe("range: bounds", shape, typeOf(bounds));
  // An unknown key is probably a misspelled `min` or `max`, so reject it unless both are present.
  for (const key of "min" in bounds && "max" in bounds ? [] : Object.keys(bounds)) {
    if (key !== "min" && key !== "max") mustBe("range: bounds", shape, `the key "${key}"`);
  }
  checkCompare("range", compare);

  const { min, max } = bounds;
  const order = compare && refusingNaN(compare);
  const mayBeKey = compare?.length === 1;
  const checkBound = (subject: string, bound: T | null | undefined): bound is T => {
    if (bound === null || bound === undefined) return false;
    if (mayBeKey) refuseKey("range", compare, bound);
    checkAlone(subject, bound, order);
    if (isNaNOrInvalidDate(bound))
      throw new RangeError(`${subject} must not be NaN or an invalid Date`);
    return true;
  };
  const hasMin = checkBound("range: min", min);
  const hasMax = checkBound("range: max", max);
  // The bounds { min: 0, max: -0 } do not count as reversed, because -0 === 0.
  if (hasMin && hasMax && pick("range: min and max", LEAST, min, max, order) !== min) {
    throw new RangeError("range: min must not be greater than max");
  }

  const clampAny = (value: T): T => {
    if (mayBeKey) refuseKey("range", compare, value);
    if (hasMax) value = pick("range: value and max", LEAST, value, max, order);
    if (hasMin) value = pick("range: value and min", GREATEST, value, min, order);
    return hasMin || hasMax ? value : checkAlone("range: value", value, order);
  };
  const low = min ?? -Infinity;
  const high = max ?? Infinity;
  const clamp =
    typeof low === "number" && typeof high === "number" && !compare
      ? (value: T): T =>
          typeof value === "number" ? (mathMax(mathMin(value, high), low) as T) : clampAny(value)
      : clampAny;
  const includes = (value: T): boolean =>
    compare ? Object.is(clamp(value), value) : clamp(value) === value && !isNaNOrInvalidDate(value);

  return Object.freeze({ min, max, clamp, includes });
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

function extreme<T>(caller: string, end: End, values: Iterable<T>, compare?: Compare<T>): T {
  const isPlainArray = Array.isArray(values) && values[Symbol.iterator] === Array.prototype.values;
  // This reads `.at(0)` and not `[0]`. Once an index expression has seen an array of objects, engines
  // convert each array of doubles that it reads into a slower array of boxed numbers.
  //
  // Older engines lack `at`. The shorter `at?.(0)` is not safe here, because webpack 5.114's minifier
  // breaks the code that TypeScript emits for an optional call.
  if (isPlainArray && compare === undefined && values.at && typeof values.at(0) === "number") {
    const best = /*#__NOINLINE__*/ extremeOfNumbers(end, values);
    if (best !== undefined) return best as T;
  }

  const subject = `${caller}: values`;
  // A string is iterable, but min("abc") is a mistake.
  if (Object(values) !== values || typeof values[Symbol.iterator] !== "function") {
    mustBe(subject, "an iterable object", typeOf(values));
  }
  /*#__NOINLINE__*/ checkCompare(caller, compare);
  const mayBeKey = compare?.length === 1;

  // The first value replaces this 0. Starting with `undefined` would make V8 box every Number.
  let best = 0 as T;
  let isEmpty = true;
  for (const value of values) {
    if (mayBeKey) refuseKey(caller, compare, value);
    best = isEmpty ? checkAlone(subject, value, compare) : pick(subject, end, best, value, compare);
    isEmpty = false;
  }
  if (isEmpty) throw new RangeError(`${subject} must not be empty`);
  return best;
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
  return pick(subject, GREATEST, low, capped, compare, gapWins);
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
