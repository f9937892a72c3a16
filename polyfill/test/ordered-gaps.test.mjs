// Tests math-clamp/ordered on data with gaps. A gap is a missing or invalid sort key, for which a
// comparator that subtracts returns NaN.

import assert from "node:assert/strict";
import fc from "fast-check";
import { max, median, min, range } from "math-clamp/ordered";

const byN = (a, b) => a.n - b.n;
const subtract = (a, b) => a - b;

const ordersOf = (list) =>
  list.length <= 1
    ? [list]
    : list.flatMap((first, i) => ordersOf(list.toSpliced(i, 1)).map((rest) => [first, ...rest]));

function assertInEveryOrder(list, call, expected) {
  for (const order of ordersOf(list)) assert.equal(call(order), expected);
}

describe("with a comparator that returns NaN for a gap in the data,", () => {
  it("min and max pass over the gap", () => {
    const rows = [{}, { n: 1 }, { n: 3 }];
    const dates = [new Date("x"), new Date(5)];
    assertInEveryOrder(rows, (list) => max(list, byN), rows[2]);
    assertInEveryOrder([undefined, 1, 3], (list) => min(list, subtract), 1);
    assertInEveryOrder(dates, (list) => min(list, subtract), dates[1]);
  });

  it("min and max find an infinite key behind a gap", () => {
    const rows = [{}, {}, { n: -Infinity }, { n: 1 }, { n: Infinity }];
    assertInEveryOrder(rows, (list) => min(list, byN), rows[2]);
    assertInEveryOrder(rows, (list) => max(list, byN), rows[4]);
    const tied = [{}, { n: Infinity }, { n: Infinity }, { n: 1 }, { n: Infinity }];
    assert.equal(max(tied, byN), tied[1]);
  });

  it("median returns the gap", () =>
    assertInEveryOrder([NaN, 1, 3], (list) => median(...list, subtract), NaN));

  it("the first value wins if all are gaps, or if each ties with itself", () => {
    const gaps = [{}, { n: NaN }, {}];
    const unrelated = (a, b) => (a === b ? 0 : NaN);
    for (const extreme of [min, max]) {
      assert.equal(extreme(gaps, byN), gaps[0]);
      assert.equal(extreme(["b", "a", "c"], unrelated), "b");
    }
    assert.equal(median(...gaps, byN), gaps[0]);
  });

  it("the two values are compared with themselves after a NaN, and at no other time", () => {
    const calls = [];
    max([1, 2, undefined, 3], (a, b) => (calls.push(`${a} ${b}`), a - b));
    assert.deepEqual(calls, ["1 2", "2 undefined", "2 2", "undefined undefined", "2 3"]);
  });

  it("a result that is not a Number is refused for a value and itself too", () =>
    assert.throws(
      () => min([1, 2], (a, b) => (a === b ? "0" : NaN)),
      /must be a number, got string/,
    ));

  it("a range throws", () =>
    assert.throws(() => range({ min: { n: 0 } }, byN).includes({}), /must be a number, got NaN/));
});

describe("for every order of a list", () => {
  const holds = (...property) => fc.assert(fc.property(...property), { seed: 262, numRuns: 200 });
  const key = fc.double({ noNaN: true, noDefaultInfinity: true });
  const ascendingKeys = (minLength, maxLength) =>
    fc
      .uniqueArray(key, { minLength, maxLength, comparator: "IsStrictlyEqual" })
      .map((keys) => keys.toSorted(subtract));
  const gap = fc.constantFrom(undefined, NaN, "n/a", new Date(NaN));
  // The keys are tried both as the values themselves and as a property of rows.
  const forms = [
    [(n) => n, subtract],
    [(n) => ({ n }), byN],
  ];

  it("min and max give the same value, with one gap or several", () =>
    holds(ascendingKeys(1, 3), fc.array(gap, { minLength: 1, maxLength: 2 }), (keys, gaps) => {
      for (const [toValue, compare] of forms) {
        const list = [...keys, ...gaps].map(toValue);
        assertInEveryOrder(list, (order) => min(order, compare), list[0]);
        assertInEveryOrder(list, (order) => max(order, compare), list[keys.length - 1]);
      }
    }));

  it("median gives the one gap", () =>
    holds(ascendingKeys(2, 2), gap, (keys, missing) => {
      for (const [toValue, compare] of forms) {
        const list = [missing, ...keys].map(toValue);
        assertInEveryOrder(list, (order) => median(...order, compare), list[0]);
      }
    }));
});
