// A Date can be edited, so a range has to keep its limits apart from the Dates that its user holds.

import { isDate } from "./comparison.js";
import type { Compare, Range } from "./ordered.js";
import { type Bound, rangeBetween } from "./range.js";

/**
 * For a bound that is a Date, returns a function that gives a new copy of it, with the time that it
 * has now. If the Date cannot be copied, the function gives the Date itself, or throws if the time
 * has changed. `subject` is the start of that error's message.
 */
function copierOf<T>(subject: string, bound: T): (() => T) | undefined {
  if (!isDate(bound)) return undefined;
  const time = bound.getTime();
  // date-fns defines this method. Its TZDate has it, to keep the time zone.
  const construct = (bound as Record<symbol, unknown>)[Symbol.for("constructDateFrom")];
  if (typeof construct === "function") return () => construct.call(bound, time);

  // Another realm's `Date` extends no other class, and has the standard static methods.
  const prototype = Object.getPrototypeOf(bound);
  const Class = prototype.constructor;
  const isBaseClass = !Object.getPrototypeOf(Object.getPrototypeOf(prototype));
  if (prototype === Date.prototype || (isBaseClass && Class.UTC)) return () => new Class(time);

  // Any other subclass may have fields, or a constructor that does not take a time.
  return () => {
    if (Object.is(bound.getTime(), time)) return bound;
    throw new TypeError(`${subject} was edited, and its Date subclass cannot be copied`);
  };
}

/** Makes a range whose limits are private copies of its Date bounds. */
export function rangeOfDates<T>(min: Bound<T>, max: Bound<T>, compare?: Compare<T>): Range<T> {
  const copyMin = copierOf("range: min", min);
  const copyMax = copierOf("range: max", max);
  const hidden = rangeBetween(copyMin ? copyMin() : min, copyMax ? copyMax() : max, compare);

  const refuseEdits = (): void => {
    // A limit that is the user's own Date could not be copied, and its copier checks its time.
    if (copyMin && hidden.min === min) copyMin();
    if (copyMax && hidden.max === max) copyMax();
  };
  const expose = <Result>(result: Result): Result => {
    const copy = result === hidden.min ? copyMin : result === hidden.max && copyMax;
    return copy ? (copy() as Result) : result;
  };
  return {
    min: expose(hidden.min),
    max: expose(hidden.max),
    compare,
    clamp(value) {
      refuseEdits();
      return expose(hidden.clamp(value));
    },
    includes(value) {
      refuseEdits();
      return hidden.includes(value);
    },
  };
}
