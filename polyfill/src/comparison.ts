// The rules by which math-clamp/ordered compares two values, and its errors for values that have no
// order. The notes on speed and size in ordered.ts hold here too.

/* eslint-disable no-var -- See the notes in ordered.ts. */

import type { Compare } from "./ordered.js";

const mathMin = Math.min;
const mathMax = Math.max;

export type End = typeof LEAST | typeof GREATEST;
export const LEAST = -1;
export const GREATEST = 1;

export const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

// Looks for a class named "Date" in the prototype chain. Unlike `instanceof`, this also recognizes
// a Date from another realm, such as an iframe, even if it is behind a Proxy.
const inheritsFromDate = (value: unknown): boolean => {
  const prototype = Object.getPrototypeOf(value);
  return !!prototype && (prototype.constructor?.name === "Date" || inheritsFromDate(prototype));
};

// Other classes can be named "Date" too, as in code that is generated for Protocol Buffers. The
// test for `getTime` leaves those out. It comes first, because the search of the chain is slow.
export const isDate = (value: unknown): value is Date =>
  value instanceof Date ||
  (typeof value === "object" &&
    typeof (value as Date | null)?.getTime === "function" &&
    inheritsFromDate(value));

export const typeOf = (value: unknown): string =>
  typeof value !== "object" ? typeof value : isDate(value) ? "Date" : value ? tagOf(value) : "null";

// Number.isNaN is called in each branch on purpose. If the time and the other value went through
// one expression, V8 would allocate a heap number for the time.
export const isNaNOrInvalidDate = (value: unknown): boolean =>
  isDate(value) ? Number.isNaN(value.getTime()) : Number.isNaN(value);

export function mustBe(subject: string, expected: string, got: string): never {
  throw new TypeError(`${subject} must be ${expected}, got ${got}`);
}

export const checkCompare = (caller: string, compare: unknown): void => {
  if (compare !== undefined && typeof compare !== "function") {
    mustBe(`${caller}: compare`, "a function", typeOf(compare));
  }
};

/**
 * Throws if a `compare` that declares one parameter is really a key function, like `row => row.n`.
 * A true comparator returns 0 for a value and itself, or NaN if the value's key is missing.
 */
export function refuseKey<T>(caller: string, compare: Compare<T>, value: T): void {
  const sign = compare(value, value);
  if (sign !== 0 && sign === sign) {
    mustBe(`${caller}: compare`, "a comparator", "a key function like those of minBy and maxBy");
  }
}

function callCompare<T>(subject: string, compare: Compare<T>, a: T, b: T): number {
  const sign: unknown = compare(a, b);
  if (typeof sign === "number") return sign;
  return mustBe(`${subject}: the result of compare`, "a number", typeOf(sign));
}

/**
 * Returns a negative number if `b` is nearer to the `end` than `a` is, by `compare`. A value that
 * does not tie with itself is a gap in the data, such as a row with a missing key. A gap loses to
 * any other value, unless `gapWins` is set. Between two gaps, the result is NaN.
 */
export var leadOf = <T>(
  subject: string,
  end: End,
  a: T,
  b: T,
  compare: Compare<T>,
  gapWins = false,
): number => {
  const sign = callCompare(subject, compare, a, b);
  if (!Number.isNaN(sign)) return sign * end;
  const aIsGap = callCompare(subject, compare, a, a) !== 0;
  const bIsGap = callCompare(subject, compare, b, b) !== 0;
  if (aIsGap === bIsGap) return aIsGap ? NaN : 0;
  return bIsGap === gapWins ? -1 : 1;
};

/** Like `pick`, for values of one type that has an order of its own. */
export var pickNaturally = <T>(subject: string, end: End, a: T, b: T): T => {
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
  const got = typeOf(a) === typeOf(b) ? typeOf(a) : `${typeOf(a)} and ${typeOf(b)}`;
  return mustBe(
    subject,
    "of one type (number, bigint, string or Date) unless compare is given",
    got,
  );
};

/**
 * Returns the LEAST or the GREATEST of two values, and `a` if they tie. Without `compare`, NaN or an
 * invalid Date wins over any other value. `subject` is the start of any error message.
 */
export function pick<T>(
  subject: string,
  end: End,
  a: T,
  b: T,
  compare?: Compare<T>,
  gapWins?: true,
): T {
  if (compare) return /*#__NOINLINE__*/ leadOf(subject, end, a, b, compare, gapWins) < 0 ? b : a;
  return /*#__NOINLINE__*/ pickNaturally(subject, end, a, b);
}

/** Checks the type of a value when there is no second value to compare it with. */
export const checkAlone = <T>(subject: string, value: T, compare?: Compare<T>): T =>
  compare ? value : pick(subject, LEAST, value, value);
