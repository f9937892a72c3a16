// Nothing here has an effect on load, so that a bundler can drop each export that is not imported.
// Each export starts with a line of its own for Numbers: engines compile a shared function for all
// the types that it has seen. NOINLINE, or a second call, keeps a minifier from turning a helper
// into a closure made on each call. Run `npm run bench -- ordered` after any change here.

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

// This name stands in the compiler's error for values that have no order of their own.
type OneKindUnlessYouPassCompare = Iterable<number> | Iterable<bigint> | Iterable<string>;
type BoundsOfOneKind = Bounds<number> | Bounds<bigint> | Bounds<string> | Bounds<Date>;

// One signature per kind, here and below: inferring a type parameter would admit mixes and keep
// literals. The last but one is for a caller who names the type.
interface Extreme {
  (values: Iterable<number>, compare?: Compare<number>): number;
  (values: Iterable<bigint>, compare?: Compare<bigint>): bigint;
  (values: Iterable<string> & object, compare?: Compare<string>): string;
  <T extends Date>(values: Iterable<T>, compare?: Compare<T>): T;
  <T>(values: Iterable<T> & object & OneKindUnlessYouPassCompare): T;
  <T>(values: Iterable<T> & object, compare: Compare<T> | undefined): T;
}

const mathMin = Math.min;
const mathMax = Math.max;

type End = typeof LEAST | typeof GREATEST;
const LEAST = -1;
const GREATEST = 1;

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

function mustBe(subject: string, expected: string, got: string): never {
  throw new TypeError(`${subject} must be ${expected}, got ${got}`);
}

const checkCompare = (caller: string, compare: unknown): void => {
  if (compare !== undefined && typeof compare !== "function") {
    mustBe(`${caller}: compare`, "a function", typeOf(compare));
  }
};

/** For a `compare` of one parameter. If it is no key function, it ties a value with itself. */
function refuseKey<T>(caller: string, compare: Compare<T>, value: T): void {
  const sign = compare(value, value);
  if (sign !== 0 && sign === sign) {
    mustBe(`${caller}: compare`, "like (a, b) => key(a) - key(b)", "a key function");
  }
}

/**
 * The one notion of order: the LEAST or GREATEST of two values. NaN or an invalid Date wins, and
 * otherwise `a` wins a tie. NaN from `compare` is a tie, as for `sort`.
 */
function pick<T>(subject: string, end: End, a: T, b: T, compare?: Compare<T>): T {
  if (compare) {
    const sign: unknown = compare(a, b);
    if (typeof sign === "number") return sign * end < 0 ? b : a;
    mustBe(`${subject}: the result of compare`, "a number", typeOf(sign));
  }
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
export function range<T>(bounds: Bounds<T> & BoundsOfOneKind): Range<T>;
export function range<T>(bounds: Bounds<T>, compare: Compare<T> | undefined): Range<T>;
export function range<T>(bounds: Bounds<T>, compare?: Compare<T>): Range<T> {
  const shape = "an object like { min, max }";
  if (tagOf(bounds) !== "[object Object]") mustBe("range: bounds", shape, typeOf(bounds));
  // Beside both of them, no key can be a misspelling.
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
    if (isUnordered(bound)) throw new RangeError(`${subject} must not be NaN or an invalid Date`);
    return true;
  };
  const hasMin = checkBound("range: min", min);
  const hasMax = checkBound("range: max", max);
  // This lets { min: 0, max: -0 } through.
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
    Object.is(clamp(value), value) && (!!compare || !isUnordered(value));

  return Object.freeze({ min, max, clamp, includes });
}

function clampAnyMagnitude(value: number | bigint, limit: number | bigint): number | bigint {
  const subject = "clampMagnitude: value and limit";
  if (typeof value !== typeof limit || (typeof limit !== "number" && typeof limit !== "bigint")) {
    mustBe(subject, "two numbers or two bigints", `${typeOf(value)} and ${typeOf(limit)}`);
  }
  if (!(limit >= 0)) throw new RangeError(`clampMagnitude: limit must be 0 or more, got ${limit}`);
  // -0 counts as 0.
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

/** Gives up unless all are Numbers. Times `end`, the one that is wanted is the greatest. */
function extremeOfNumbers(end: End, values: unknown[]): number | undefined {
  let best = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== "number") return undefined;
    if (!(value * end < best)) best = mathMax(best, value * end);
  }
  return best * end;
}

function extreme<T>(caller: string, end: End, values: Iterable<T>, compare?: Compare<T>): T {
  const isPlainArray = Array.isArray(values) && values[Symbol.iterator] === Array.prototype.values;
  // Where `values[0]` has met objects, engines box the doubles of every array that comes by.
  if (isPlainArray && compare === undefined && typeof values.at?.(0) === "number") {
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

  // Starting as a Number lets V8 keep Numbers unboxed.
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

function medianOfAny<T>(a: T, b: T, c: T, compare?: Compare<T>): T {
  /*#__NOINLINE__*/ checkCompare("median", compare);
  if (compare?.length === 1) {
    for (const value of [a, b, c]) refuseKey("median", compare, value);
    // With a second caller no minifier inlines this. As a `var` it would slow `require` on V8.
    return medianOfAny(a, b, c, (x, y) => compare(x, y));
  }
  const subject = "median: a, b and c";
  const low = pick(subject, LEAST, a, b, compare);
  const high = pick(subject, GREATEST, a, b, compare);
  return pick(subject, GREATEST, low, pick(subject, LEAST, high, c, compare), compare);
}

// Apart, so that median is small enough for SpiderMonkey to inline.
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
