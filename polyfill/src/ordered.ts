// Nothing here has an effect on load, so that a bundler can drop each export that is not imported.
// The functions on the path of Numbers are small enough for SpiderMonkey to inline, which is worth
// a factor of four to ten. Run `npm run bench -- ordered` after any change here.

/* eslint-disable no-var -- with NOINLINE, as in implementation.ts */

/** Negative if `a` comes first, positive if `b` does, and zero for a tie. */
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
  /** Tells whether `value` is in the range. Without `compare`, NaN and invalid Dates never are. */
  readonly includes: (value: T) => boolean;
}

// One signature per kind, here and below: a type parameter would admit mixes and keep literals.
interface Extreme {
  (values: Iterable<number>, compare?: Compare<number>): number;
  (values: Iterable<bigint>, compare?: Compare<bigint>): bigint;
  (values: Iterable<string> & object, compare?: Compare<string>): string;
  <T extends Date>(values: Iterable<T>, compare?: Compare<T>): T;
  <T>(values: Iterable<T> & object, compare: Compare<T>): T;
}

type End = (a: number, b: number) => number;

const LEAST: End = Math.min;
const GREATEST: End = Math.max;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

// By its prototypes, which a Proxy passes on. The name finds another realm's class.
const inheritsFromDate = (value: unknown): boolean => {
  const prototype = typeof value === "object" && value && Object.getPrototypeOf(value);
  return !!prototype && (prototype.constructor?.name === "Date" || inheritsFromDate(prototype));
};

const isDate = (value: unknown): value is Date => value instanceof Date || inheritsFromDate(value);

const typeOf = (value: unknown): string =>
  typeof value !== "object" ? typeof value : isDate(value) ? "Date" : value ? tagOf(value) : "null";

// Two calls, because V8 would box a time that shares a variable with any value.
const isUnordered = (value: unknown): boolean =>
  isDate(value) ? Number.isNaN(value.getTime()) : Number.isNaN(value);

const isPresent = <T>(bound: T | null | undefined): bound is T =>
  bound !== null && bound !== undefined;

const mustBe = (subject: string, expected: string, got: string): never => {
  throw new TypeError(`${subject} must be ${expected}, got ${got}`);
};

var checkCompare = (caller: string, compare: unknown): void => {
  if (compare !== undefined && typeof compare !== "function") {
    mustBe(`${caller}: compare`, "a function", typeOf(compare));
  }
};

const mustBeOfOneType = (subject: string, a: string, b: string): never => {
  const expected = "of one type (number, bigint, string or Date) unless compare is given";
  return mustBe(subject, expected, a === b ? a : `${a} and ${b}`);
};

var pickOther = <T>(subject: string, end: End, a: T, b: T, compare?: Compare<T>): T => {
  const direction = end === LEAST ? -1 : 1;
  if (compare) {
    const sign: unknown = compare(a, b);
    if (typeof sign === "number") return sign * direction < 0 ? b : a;
    return mustBe(`${subject}: the result of compare`, "a number", typeOf(sign));
  }
  if (
    typeof a === "bigint" ? typeof b === "bigint" : typeof a === "string" && typeof b === "string"
  ) {
    return (end === LEAST ? b < a : b > a) ? b : a;
  }
  if (!isDate(a) || !isDate(b)) return mustBeOfOneType(subject, typeOf(a), typeOf(b));
  const time = a.getTime();
  return (time - b.getTime()) * direction >= 0 || time !== time ? a : b;
};

/**
 * The one notion of order: the LEAST or GREATEST of two values. NaN or an invalid Date wins, and
 * otherwise `a` wins a tie. NaN from `compare` is a tie, as for `sort`.
 */
const pick = <T>(subject: string, end: End, a: T, b: T, compare?: Compare<T>): T =>
  typeof a === "number" && typeof b === "number" && !compare
    ? (end(a, b) as T)
    : /*#__NOINLINE__*/ pickOther(subject, end, a, b, compare);

/** Checks the type of a value that has none to be compared with. */
const checkAlone = <T>(subject: string, value: T, compare?: Compare<T>): T =>
  compare ? value : pick(subject, LEAST, value, value);

// A range exists to check, so it takes no NaN for a tie.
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
export function range<T>(bounds: Bounds<T>, compare: Compare<T>): Range<T>;
export function range<T>(bounds: Bounds<T>, compare?: Compare<T>): Range<T> {
  const shape = "an object like { min, max }";
  if (tagOf(bounds) !== "[object Object]") mustBe("range: bounds", shape, typeOf(bounds));
  // Beside both of them, no key can be a misspelling.
  for (const key of "min" in bounds && "max" in bounds ? [] : Object.keys(bounds)) {
    if (key !== "min" && key !== "max") mustBe("range: bounds", shape, `the key "${key}"`);
  }
  checkCompare("range", compare);

  const { min, max } = bounds;
  compare &&= refusingNaN(compare);
  const checkBound = (subject: string, bound: T | null | undefined): bound is T => {
    if (!isPresent(bound)) return false;
    checkAlone(subject, bound, compare);
    if (isUnordered(bound)) throw new RangeError(`${subject} must not be NaN or an invalid Date`);
    return true;
  };
  const hasMin = checkBound("range: min", min);
  const hasMax = checkBound("range: max", max);
  // This lets { min: 0, max: -0 } through.
  if (hasMin && hasMax && pick("range: min and max", LEAST, min, max, compare) !== min) {
    throw new RangeError("range: min must not be greater than max");
  }

  const lower = (value: T): T => pick("range: value and max", LEAST, value, max as T, compare);
  const raise = (value: T): T => pick("range: value and min", GREATEST, value, min as T, compare);
  const both = (value: T): T => raise(lower(value));
  const neither = (value: T): T => checkAlone("range: value", value, compare);
  const clamp = hasMin ? (hasMax ? both : raise) : hasMax ? lower : neither;
  const includes = (value: T): boolean =>
    Object.is(clamp(value), value) && (!!compare || !isUnordered(value));

  return Object.freeze({ min, max, clamp, includes });
}

const magnitude = "clampMagnitude: value and limit";

const areNumeric = (a: unknown, b: unknown): boolean =>
  typeof a === "number" ? typeof b === "number" : typeof a === "bigint" && typeof b === "bigint";

const rejectLimit = (value: unknown, limit: unknown): never => {
  if (areNumeric(value, limit))
    throw new RangeError(`clampMagnitude: limit must be 0 or more, got ${limit}`);
  return mustBe(magnitude, "two numbers or two bigints", `${typeOf(value)} and ${typeOf(limit)}`);
};

// -0 counts as 0.
var checkLimit = (value: unknown, limit: number | bigint): number | bigint =>
  areNumeric(value, limit) && limit >= 0 ? (limit === 0 ? 0 : limit) : rejectLimit(value, limit);

/**
 * Clamps `value` into the range from `-limit` to `limit`.
 * @throws RangeError if `limit` is negative or NaN.
 */
export function clampMagnitude(value: number, limit: number): number;
export function clampMagnitude(value: bigint, limit: bigint): bigint;
export function clampMagnitude(value: number | bigint, limit: number | bigint): number | bigint {
  limit = /*#__NOINLINE__*/ checkLimit(value, limit);
  return pick(magnitude, GREATEST, pick(magnitude, LEAST, value, limit), -limit);
}

var extreme = <T>(caller: string, end: End, values: Iterable<T>, compare?: Compare<T>): T => {
  const subject = `${caller}: values`;
  // A string is iterable, but min("abc") is a mistake.
  if (Object(values) !== values || typeof values[Symbol.iterator] !== "function") {
    mustBe(subject, "an iterable object", typeOf(values));
  }
  /*#__NOINLINE__*/ checkCompare(caller, compare);

  // Starting as a Number lets V8 keep Numbers unboxed.
  let best = 0 as T;
  let isEmpty = true;
  for (const value of values) {
    best = isEmpty ? checkAlone(subject, value, compare) : pick(subject, end, best, value, compare);
    isEmpty = false;
  }
  if (isEmpty) throw new RangeError(`${subject} must not be empty`);
  return best;
};

/**
 * Returns the least of the values, and the first of several that tie.
 * @throws RangeError if there is none.
 */
export const min: Extreme = <T>(values: Iterable<T>, compare?: Compare<T>): T =>
  /*#__NOINLINE__*/ extreme("min", LEAST, values, compare);

/**
 * Returns the greatest of the values, and the first of several that tie.
 * @throws RangeError if there is none.
 */
export const max: Extreme = <T>(values: Iterable<T>, compare?: Compare<T>): T =>
  /*#__NOINLINE__*/ extreme("max", GREATEST, values, compare);

const lesser = <T>(a: T, b: T, compare?: Compare<T>): T =>
  pick("median: a, b and c", LEAST, a, b, compare);
const greater = <T>(a: T, b: T, compare?: Compare<T>): T =>
  pick("median: a, b and c", GREATEST, a, b, compare);

/** Returns the middle one of three values: a clamp that takes its arguments in any order. */
export function median(a: number, b: number, c: number, compare?: Compare<number>): number;
export function median(a: bigint, b: bigint, c: bigint, compare?: Compare<bigint>): bigint;
export function median(a: string, b: string, c: string, compare?: Compare<string>): string;
export function median<T extends Date>(a: T, b: T, c: T, compare?: Compare<T>): T;
export function median<T>(a: T, b: T, c: T, compare: Compare<T>): T;
export function median<T>(a: T, b: T, c: T, compare?: Compare<T>): T {
  /*#__NOINLINE__*/ checkCompare("median", compare);
  return greater(lesser(a, b, compare), lesser(greater(a, b, compare), c, compare), compare);
}
