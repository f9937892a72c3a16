// Mutants that imitate bugs in an engine's native Math.clamp. Engines give a built-in fast paths
// that depend on how the Numbers are represented (int32 or double), on the number of arguments, and
// on which bound is absent. Each row of `fastPaths` is such a path with a mistake in it: the
// condition that selects the path, and the faulty result. In a row, `right` is the correct function
// and `count` is the number of arguments.

import type { Mutant } from "./mutants.ts";

const ints = "isInt(value) && isInt(min) && isInt(max)";
const doubles = "isDouble(value) && isDouble(min) && isDouble(max)";
const mixed = "isInt(value) && isDouble(min) && isDouble(max)";
const intBounds = "isDouble(value) && isInt(min) && isInt(max)";
const twoDoubles = "count === 2 && isDouble(value) && isDouble(min)";
const twoNumbers = "count === 2 && isNumber(value) && isNumber(min)";

// prettier-ignore
const fastPaths: [when: string, result: string][] = [
  [`${ints} && min <= max`, "((value - min) | 0) < 0 ? min : ((value - max) | 0) > 0 ? max : value"],
  [`${ints} && min <= max`, "(value - min) >>> 0 <= (max - min) >>> 0 ? value : ((value - min) | 0) < 0 ? min : max"],
  [ints, "right((value << 1) >> 1, min, max)"],
  ["isInt(value) && isInt(min) && isDouble(max) && max % 1 === 0 && max > 0 && max < 1e10", "right(value, min, max | 0)"],
  ["isInt(value) && isInt(max) && isDouble(min) && min < -1 && min > -1e10", "right(value, min | 0, max)"],
  [`${doubles} && min > max && max % 1 && value === value`, "max"],
  [`${doubles} && value % 1 && min % 1 && max !== max`, "right(value, min)"],
  [`${mixed} && min > max && min % 1`, "value < min ? min : max"],
  [`${intBounds} && min > max && value % 1`, "max"],
  [`${intBounds} && min === 0 && max === 255 && value % 1`, "right(value, 0, 255) | 0"],
  [`${twoNumbers} && value !== value`, "min"],
  [`${twoNumbers} && value === 0 && min === 0`, "min"],
  [`${twoDoubles} && min !== min`, "value"],
  ["count === 2 && isInt(value) && isInt(min)", "((value - min) | 0) < 0 ? min : value"],
  ["count === 2 && isInt(value) && isDouble(min) && min % 1", "right(value, min | 0)"],
  ["count === 1 && isNumber(value) && value % 1 === 0 && value !== 0", "value | 0"],
  ["min === null && isInt(value) && isInt(max)", "right(value, -0x7fffffff, max)"],
  ["min === undefined && isNumber(value) && isNumber(max) && value !== value", "max"],
  ["max === null && isNumber(value) && isNumber(min) && min !== min", "value"],
  ["count === 3 && max === undefined && value === 0 && min === 0", "value"],
  ["count === 2 && isNumber(min) && !isNumber(value)", "right(0, min)"],
  ["max === null && isNumber(value) && typeof min === `string`", "right(value, +min)"],
  ["isDouble(value) && value % 1 && isNumber(min) && typeof max === `string`", "right(value, min, +max)"],
];

/**
 * Rewrites the implementation's source so that the function returns `result` whenever `when` holds.
 * The wrapper is a Proxy, which keeps the function's name, length and other properties, so the
 * suite can only catch the mutant by its results.
 */
export const withFastPath = (source: string, when: string, result: string): string =>
  source.replace(
    "export default clamp;",
    `const right = clamp;
    const isNumber = (x) => typeof x === "number";
    const isInt = (x) => isNumber(x) && (x | 0) === x && 1 / x !== -Infinity;
    const isDouble = (x) => isNumber(x) && !isInt(x);
    let calls = 0;
    export default new Proxy(clamp, {
      apply: (target, self, { 0: value, 1: min, 2: max, length: count }) =>
        (${when}) ? (${result}) : right(value, min, max),
    });`,
  );

/**
 * Returns one mutant for each fast path. `onlyIf` is an extra condition for taking the path. It may
 * count calls in the variable `calls`, to imitate a JIT compiler that only takes over in hot code.
 */
export const fastPathMutants = (source: string, onlyIf = "true"): Mutant[] =>
  fastPaths.map(([when, result]) => ({
    title: `if ${when}: ${result}`,
    source: withFastPath(source, `${onlyIf} && ${when}`, result),
  }));
