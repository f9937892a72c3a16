// Tests minBy and maxBy of math-clamp/ordered.

import assert from "node:assert/strict";
import { maxBy, minBy } from "math-clamp/ordered";
import { Temporal } from "temporal-polyfill";

const rowsOf = (keys) => keys.map((key) => ({ key }));
const keyOf = ({ key }) => key;
const gaps = [null, undefined, NaN, new Date(NaN)];
const subtract = (a, b) => a - b;

// An array has a loop of its own, so each case is also tried on another kind of iterable.
for (const [kind, make] of Object.entries({
  array: (list) => list,
  Set: (list) => new Set(list),
})) {
  describe(`minBy and maxBy, on any ${kind},`, () => {
    /** Returns the positions of the rows that minBy and maxBy pick, or -1 for undefined. */
    function picks(keys, compare) {
      const rows = rowsOf(keys);
      return [minBy, maxBy].map((by) => rows.indexOf(by(make(rows), keyOf, compare)));
    }

    for (const keys of [
      [1, 5, 9],
      [-Infinity, 0, Infinity],
      [-Infinity],
      [Infinity],
      [-0, 0],
      [1n, 2n],
      ["", "Z", "a"],
      [new Date(1), new Date(3)],
    ]) {
      it(`order the keys ${keys} past any gap, and let the first win a tie`, () => {
        for (const order of [keys, keys.toReversed()]) {
          for (const start of [[], gaps.slice(0, -1), gaps]) {
            const all = [...start, ...order, ...start, ...structuredClone(order), ...gaps];
            const firstOf = (key) => all.findIndex((it) => Object.is(it, key));
            assert.deepEqual(picks(all), [firstOf(keys[0]), firstOf(keys.at(-1))]);
          }
        }
      });
    }

    it("return undefined if no value has a key", () => {
      for (const compare of [undefined, subtract]) {
        assert.equal(minBy(make([]), keyOf, compare), undefined);
        assert.equal(maxBy(make(rowsOf(gaps)), keyOf, compare), undefined);
      }
    });

    it("call the key function once for each value, with that value alone", () => {
      for (const values of [
        [2, null, 1],
        [null, "b", "a"],
        [2, new Date(NaN), 1],
      ]) {
        for (const compare of [undefined, subtract]) {
          const calls = [];
          minBy(make(values), (...args) => (calls.push(args), args[0]), compare);
          assert.deepEqual(
            calls,
            values.map((value) => [value]),
          );
        }
      }
    });

    it("are right if the key function returns the same Date every time", () => {
      const cursor = new Date();
      const key = (time) => (cursor.setTime(time), cursor);
      assert.deepEqual([minBy(make([2, 1, 3]), key), maxBy(make([1, 3, 2]), key)], [1, 3]);
    });

    it("order the keys by a comparator, and let the first win a tie", () => {
      const { compare } = new Intl.Collator("en", { numeric: true });
      assert.deepEqual(picks(["1.9.0", "1.10.0", "1.9.0", "1.10.0"], compare), [0, 1]);
      assert.deepEqual(
        picks([2, 3, 1], (a, b) => b - a),
        [1, 2],
      );
    });

    it("never give a missing key to the comparator", () => {
      const [first, last] = ["2026-01-01", "2027-01-01"].map((it) => Temporal.PlainDate.from(it));
      assert.deepEqual(picks([...gaps, last, ...gaps, first], Temporal.PlainDate.compare), [9, 4]);
    });

    it("pass over a key that does not tie with itself, but not an infinity", () => {
      const boxed = (...numbers) => numbers.map((number) => ({ valueOf: () => number }));
      assert.deepEqual(picks(boxed(NaN, 2, NaN, 1), subtract), [3, 1]);
      assert.deepEqual(picks(boxed(NaN), subtract), [-1, -1]);
      assert.deepEqual(picks(boxed(NaN, NaN), subtract), [-1, -1]);
      assert.deepEqual(picks(boxed(NaN, Infinity, -Infinity, 1), subtract), [2, 1]);
      assert.deepEqual(picks(boxed(Infinity, 1, NaN), subtract), [1, 0]);
      assert.deepEqual(picks([Infinity, 1, null], subtract), [1, 0]);
    });

    it("take a lone key, even from a comparator that never returns 0", () => {
      for (const compare of [subtract, (a, b) => (a < b ? -1 : 1)]) {
        assert.deepEqual(picks([null, 5], compare), [1, 1]);
      }
    });
  });
}

it("minBy and maxBy refuse a key with several parameters before they read a value", () => {
  const values = { [Symbol.iterator]: () => assert.fail("the values were read") };
  for (const by of [minBy, maxBy]) {
    for (const key of [subtract, (_, index) => index, parseInt]) {
      assert.throws(() => by(values, key), {
        name: "TypeError",
        message: /By: key must .* one parameter.* x => f\(x\).* comparator .* third argument/,
      });
    }
  }
});
