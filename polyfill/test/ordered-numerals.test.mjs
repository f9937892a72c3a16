// Tests that math-clamp/ordered throws where numerals in strings would give a wrong answer as text.

import assert from "node:assert/strict";
import fc from "fast-check";
import { max, maxBy, median, min, minBy, range } from "math-clamp/ordered";

const self = (it) => it;
const misread = {
  name: "TypeError",
  message: /^\w+: .* are numerals in strings, .* Convert them to numbers, or pass a comparator$/,
};
const titleOf = (call) => `${call}`.slice("() => ".length);
const percent = range({ min: "0", max: "100" });

describe("numerals in strings", () => {
  for (const call of [
    () => percent.clamp("5"),
    () => percent.includes("100.00"),
    () => range({ min: "10" }).includes("9"),
    () => range({ max: "10" }).clamp("9"),
    () => range({ min: "10000", max: "14999" }).clamp("9"),
    () => range({ min: "5", max: "100" }),
    () => range({ min: "100", max: "5" }),
    () => maxBy(["9.99", null, "10.00"], self),
    () => minBy(new Set(["9", "10"]), self),
    () => min(["-1", "-2"]),
    () => min(["-.5", "-5."]),
    () => median("5", "0", "100"),
    // A blank cell does not make the others text, and it has no value with which to win.
    () => max(["9.99", "10.00", ""]),
    () => minBy(["1", "", "2"], self),
    () => median("", "9", "10"),
    () => range({ min: "", max: "100" }).clamp("5"),
    () => range({ min: "", max: "" }).clamp("5"),
  ]) {
    it(`are refused by ${titleOf(call)}`, () => assert.throws(call, misread));
  }

  for (const [call, expected] of [
    // Text and values give the same answer.
    [() => max(["9", "10", "95"]), "95"],
    [() => max(["1.0", "1.00"]), "1.00"],
    [() => max(["-5", ""]), "-5"],
    [() => min(["", ""]), ""],
    [() => percent.clamp("100.00"), "100"],
    [() => percent.clamp(""), "0"],
    [() => range({ min: "5", max: "5" }).includes("5"), true],
    [() => range({ min: "", max: "100" }).clamp("-5"), "-5"],
    [() => range({ min: "10000", max: "14999" }).includes("9"), false],
    // A comparator decides.
    [() => max(["9", "10"], (a, b) => (a < b ? -1 : 1)), "9"],
    [() => maxBy(["9", "10"], self, (a, b) => a - b), "10"],
    [() => median("5", "0", "100", new Intl.Collator("en").compare), "100"],
    [() => range({ min: "5", max: "100" }, (a, b) => a - b).clamp("7"), "7"],
  ]) {
    it(`are accepted by ${titleOf(call)}`, () => assert.equal(call(), expected));
  }

  it("that are reversed both as text and as values are reversed bounds", () =>
    assert.throws(() => range({ min: "9", max: "5" }), RangeError));

  for (const other of [
    "Alien",
    "+5",
    "5e1",
    "0x5",
    " 5",
    "5\n",
    "5,5",
    "5.5.5",
    "-",
    ".",
    "Infinity",
  ]) {
    it(`are text in a call that also has ${JSON.stringify(other)}`, () => {
      for (const position of [0, 1, 2]) {
        const list = ["1984", "300"].toSpliced(position, 0, other);
        const [first, middle, last] = list.toSorted();
        assert.deepEqual([min(list), median(...list), max(list)], [first, middle, last]);
        assert.deepEqual([minBy(list, self), maxBy(list, self)], [first, last]);
      }
      assert.equal(range({ min: other }).includes("300"), other <= "300");
      assert.equal(range({ max: "300" }).includes(other), other <= "300");
    });
  }

  it("throw exactly where the same call on their values gives another answer", () => {
    const numeral = fc.stringMatching(/^-?[0129]{1,2}(\.[05]{1,2})?$/);
    const property = fc.property(fc.array(numeral, { minLength: 3, maxLength: 3 }), (list) => {
      for (const call of [
        (values, compare) => min(values, compare),
        (values, compare) => max(values, compare),
        (values, compare) => minBy(values, self, compare),
        (values, compare) => maxBy(values, self, compare),
        (values, compare) => median(...values, compare),
        ([value, min], compare) => range({ min }, compare).clamp(value),
        ([value, max], compare) => range({ max }, compare).includes(value),
      ]) {
        const asText = call(list, (a, b) => (a < b ? -1 : a > b ? 1 : 0));
        if (Number(asText) === Number(call(list.map(Number)))) assert.equal(call(list), asText);
        else assert.throws(() => call(list), misread);
      }
    });
    fc.assert(property, { seed: 262, numRuns: 1000 });
  });
});
