// Nothing here runs on load, so that a bundler can drop each export that is not imported.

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

type Key = number | bigint | string;

const LEAST = -1;
const GREATEST = 1;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

// Throws for anything but a Date, from whichever realm.
const timeOf = (value: unknown): number => Date.prototype.getTime.call(value);

const typeOf = (value: unknown): string => {
  if (typeof value !== "object") return typeof value;
  try {
    timeOf(value);
    return "Date";
  } catch {
    return value ? tagOf(value) : "null";
  }
};

const isUnordered = (value: unknown): boolean =>
  Number.isNaN(typeOf(value) === "Date" ? timeOf(value) : value);

const isPresent = <T>(bound: T | null | undefined): bound is T =>
  bound !== null && bound !== undefined;

const mustBe = (subject: string, expected: string, got: string): never => {
  throw new TypeError(`${subject} must be ${expected}, got ${got}`);
};

const checkCompare = (caller: string, compare: unknown): void => {
  if (compare !== undefined && typeof compare !== "function") {
    mustBe(`${caller}: compare`, "a function", typeOf(compare));
  }
};

/** The one notion of order: as a Compare, but NaN if either value is NaN or an invalid Date. */
const order = <T>(subject: string, a: T, b: T, compare?: Compare<T>): number => {
  if (compare) {
    const result = compare(a, b);
    if (typeof result === "number" && result === result) return result;
    const got = result !== result ? "NaN" : typeOf(result);
    mustBe(`${subject}: the result of compare`, "a number", got);
  }
  const type = typeOf(a);
  const other = typeOf(b);
  const isDate = type === "Date";
  if (type !== other || !(isDate || type === "number" || type === "bigint" || type === "string")) {
    const expected = "of one type (number, bigint, string or Date) unless compare is given";
    mustBe(subject, expected, type === other ? type : `${type} and ${other}`);
  }
  const x = isDate ? timeOf(a) : (a as Key);
  const y = isDate ? timeOf(b) : (b as Key);
  if (x !== y) return x < y ? -1 : x > y ? 1 : NaN;
  return Object.is(x, y) ? 0 : Object.is(x, -0) ? -1 : 1;
};

/** The LEAST or GREATEST of two values. An unordered one wins, and otherwise `a` wins a tie. */
const pick = <T>(subject: string, direction: number, a: T, b: T, compare?: Compare<T>): T => {
  const sign = order(subject, a, b, compare);
  return (sign === sign ? sign * direction >= 0 : isUnordered(a)) ? a : b;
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
  for (const key of Object.keys(bounds)) {
    if (key !== "min" && key !== "max") mustBe("range: bounds", shape, `the key "${key}"`);
  }
  checkCompare("range", compare);

  const { min, max } = bounds;
  const checkBound = (subject: string, bound: T | null | undefined): bound is T => {
    if (!isPresent(bound)) return false;
    if (!compare) order(subject, bound, bound);
    if (isUnordered(bound)) throw new RangeError(`${subject} must not be NaN or an invalid Date`);
    return true;
  };
  const hasMin = checkBound("range: min", min);
  const hasMax = checkBound("range: max", max);
  // The last test lets { min: 0, max: -0 } through.
  if (hasMin && hasMax && order("range: min and max", min, max, compare) > 0 && min !== max) {
    throw new RangeError("range: min must not be greater than max");
  }

  const clampAny = (value: T): T => {
    if (!hasMin && !hasMax && !compare) order("range: value", value, value);
    if (hasMax) value = pick("range: value and max", LEAST, value, max, compare);
    return hasMin ? pick("range: value and min", GREATEST, value, min, compare) : value;
  };
  // For speed: engines inline Math.min and Math.max, which order Numbers as `order` does.
  const low = hasMin ? min : -Infinity;
  const high = hasMax ? max : Infinity;
  const clamp =
    !compare && typeof low === "number" && typeof high === "number"
      ? (value: T): T =>
          typeof value === "number" ? (Math.max(Math.min(value, high), low) as T) : clampAny(value)
      : clampAny;
  const includes = (value: T): boolean =>
    Object.is(clamp(value), value) && (!!compare || !isUnordered(value));

  return Object.freeze({ min, max, clamp, includes });
}

/**
 * Clamps `value` into the range from `-limit` to `limit`.
 * @throws RangeError if `limit` is negative or NaN.
 */
export function clampMagnitude(value: number, limit: number): number;
export function clampMagnitude(value: bigint, limit: bigint): bigint;
export function clampMagnitude(value: number | bigint, limit: number | bigint): number | bigint {
  const subject = "clampMagnitude: value and limit";
  const type = typeof value;
  if (type !== typeof limit || (type !== "number" && type !== "bigint")) {
    mustBe(subject, "two numbers or two bigints", `${typeOf(value)} and ${typeOf(limit)}`);
  }
  if (!(limit >= 0)) throw new RangeError(`clampMagnitude: limit must be 0 or more, got ${limit}`);
  // -0 counts as 0.
  const high = limit === 0 ? 0 : limit;
  return pick(subject, GREATEST, pick(subject, LEAST, value, high), -high);
}

const extreme = <T>(
  caller: string,
  direction: number,
  values: Iterable<T>,
  compare?: Compare<T>,
): T => {
  const subject = `${caller}: values`;
  // A string is iterable, but min("abc") is a mistake.
  if (Object(values) !== values || typeof values[Symbol.iterator] !== "function") {
    mustBe(subject, "an iterable object", typeOf(values));
  }
  checkCompare(caller, compare);

  let best!: T;
  let isEmpty = true;
  for (const value of values) {
    if (isEmpty && !compare) order(subject, value, value);
    best = isEmpty ? value : pick(subject, direction, best, value, compare);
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
  extreme("min", LEAST, values, compare);

/**
 * Returns the greatest of the values, and the first of several that tie.
 * @throws RangeError if there is none.
 */
export const max: Extreme = <T>(values: Iterable<T>, compare?: Compare<T>): T =>
  extreme("max", GREATEST, values, compare);

/** Returns the middle one of three values: a clamp that takes its arguments in any order. */
export function median(a: number, b: number, c: number, compare?: Compare<number>): number;
export function median(a: bigint, b: bigint, c: bigint, compare?: Compare<bigint>): bigint;
export function median(a: string, b: string, c: string, compare?: Compare<string>): string;
export function median<T extends Date>(a: T, b: T, c: T, compare?: Compare<T>): T;
export function median<T>(a: T, b: T, c: T, compare: Compare<T>): T;
export function median<T>(a: T, b: T, c: T, compare?: Compare<T>): T {
  const subject = "median: a, b and c";
  checkCompare("median", compare);
  const low = pick(subject, LEAST, a, b, compare);
  const high = pick(subject, GREATEST, a, b, compare);
  return pick(subject, GREATEST, low, pick(subject, LEAST, high, c, compare), compare);
}
