// Catches numbers that are held in strings, such as a form's fields or a database's decimals. As
// text, "9" is greater than "10". So if every string in a call is a decimal numeral, the call is
// also worked out on their values, and it throws if the two answers differ. Any other string has the
// value NaN, which carries through to the answer and switches the check off.
//
// The notes on speed and size in ordered.ts hold here too.

/* eslint-disable no-var -- See the notes in ordered.ts. */

import { type End, LEAST } from "./comparison.js";
import type { Range } from "./ordered.js";
import { type Bound, rangeBetween } from "./range.js";

// There is no `+`, which a phone number has, and no exponent, which hexadecimal can seem to have.
const numeral = /^-?(\d+(\.\d*)?|\.\d+)$/;

/** Returns the value of a numeral, `blank` for an empty string, and NaN for anything else. */
export function numeralValue(text: unknown, blank = -Infinity): number {
  if (text === "") return blank;
  return typeof text === "string" && numeral.test(text) ? Number(text) : NaN;
}

/** Throws if a call's answer by the order of text differs from its answer by the values. */
export var checkAnswer = <T extends number | boolean>(
  subject: string,
  byText: T,
  byValue: T,
): void => {
  if (byText === byValue || Number.isNaN(byValue)) return;
  throw new TypeError(
    `${subject} are numerals in strings, and their text gives another answer than their values. Convert them to numbers, or pass a comparator`,
  );
};

/** A search for `end` starts from this value. A blank has it too, so that every numeral beats it. */
export const worstValue = (end: End): number => (end === LEAST ? Infinity : -Infinity);

/** Takes one more string into the search of the values, and returns the best value so far. */
export var betterValue = (end: End, bestValue: number, text: string): number => {
  if (Number.isNaN(bestValue)) return NaN;
  const value = numeralValue(text, worstValue(end));
  return end === LEAST ? Math.min(bestValue, value) : Math.max(bestValue, value);
};

/** Checks what a search found against the last result of `betterValue`. */
export var checkFound = (subject: string, end: End, found: unknown, bestValue: number): void => {
  if (typeof found !== "string" || Number.isNaN(bestValue)) return;
  /*#__NOINLINE__*/ checkAnswer(subject, numeralValue(found, worstValue(end)), bestValue);
};

/**
 * Makes a range that checks its answers, if the bounds are numerals. By value, a blank bound sets no
 * limit. As text it is the least string, so a blank `max` makes the two answers differ.
 */
export function rangeOfNumerals<T>(min: Bound<T>, max: Bound<T>): Range<T> | undefined {
  const low = numeralValue(min ?? "", -Infinity);
  const high = numeralValue(max ?? "", Infinity);
  if (Number.isNaN(low) || Number.isNaN(high)) return undefined;
  if (typeof min === "string" && typeof max === "string") {
    checkAnswer("range: min and max", min <= max, low <= high);
  }
  const byText = rangeBetween(min, max);
  const subject = "range: value and bounds";
  return {
    ...byText,
    clamp(text) {
      const result = byText.clamp(text);
      const value = numeralValue(text, NaN);
      checkAnswer(subject, numeralValue(result), Math.max(Math.min(value, high), low));
      return result;
    },
    includes(text) {
      const result = byText.includes(text);
      const value = numeralValue(text, NaN);
      if (!Number.isNaN(value)) checkAnswer(subject, result, low <= value && value <= high);
      return result;
    },
  };
}
