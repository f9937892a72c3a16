// Checks the bounds of a range, and makes its two methods. date-bounds.ts and numerals.ts wrap such
// a range for their kinds of bound. The notes on speed and size in ordered.ts hold here too.

import {
  checkAlone,
  checkCompare,
  GREATEST,
  isNaNOrInvalidDate,
  LEAST,
  mustBe,
  pick,
  refuseKey,
  tagOf,
  typeOf,
} from "./comparison.js";
import type { Bounds, Compare, Range } from "./ordered.js";

const mathMin = Math.min;
const mathMax = Math.max;

export type Bound<T> = T | null | undefined;

export function checkKeys(bounds: Bounds<unknown> & { compare?: unknown }): void {
  const shape = "an object like { min, max }";
  if (tagOf(bounds) !== "[object Object]") mustBe("range: bounds", shape, typeOf(bounds));
  // An unknown key is probably a misspelled `min` or `max`, so reject it unless both are present.
  if ("min" in bounds && "max" in bounds) return;
  for (const key of Object.keys(bounds)) {
    if (key === "compare") checkCompare("range", bounds.compare);
    else if (key !== "min" && key !== "max") mustBe("range: bounds", shape, `the key "${key}"`);
  }
}

/** An inherited `compare` does not count, because it is a method that compares whole intervals. */
export const comparatorIn = <T>(bounds: { compare?: Compare<T> }): Compare<T> | undefined =>
  typeof bounds.compare === "function" && Object.prototype.hasOwnProperty.call(bounds, "compare")
    ? bounds.compare
    : undefined;

/** Makes a comparator throw where it would return NaN, because a range exists to catch bad values. */
const refusingNaN =
  <T>(compare: Compare<T>): Compare<T> =>
  (a, b) => {
    const sign = compare(a, b);
    return sign === sign ? sign : mustBe("range: the result of compare", "a number", "NaN");
  };

/** Throws for a bad bound, and returns whether the bound sets a limit. */
function checkBound<T>(subject: string, bound: Bound<T>, compare?: Compare<T>): bound is T {
  if (bound === null || bound === undefined) return false;
  if (compare?.length === 1) refuseKey("range", compare, bound);
  checkAlone(subject, bound, compare);
  if (isNaNOrInvalidDate(bound)) {
    throw new RangeError(`${subject} must not be NaN or an invalid Date`);
  }
  return true;
}

export function rangeBetween<T>(min: Bound<T>, max: Bound<T>, compare?: Compare<T>): Range<T> {
  const hasMin = checkBound("range: min", min, compare);
  const hasMax = checkBound("range: max", max, compare);
  const order = compare && refusingNaN(compare);
  const mayBeKey = compare?.length === 1;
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
  return { min, max, compare, clamp, includes };
}
