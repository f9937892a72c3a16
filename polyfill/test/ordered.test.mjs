import assert from "node:assert/strict";
import { createRequire } from "node:module";
import vm from "node:vm";
import fc from "fast-check";
import { clamp } from "math-clamp";
import { clampMagnitude, max, maxBy, median, min, minBy, range } from "math-clamp/ordered";
import { Temporal } from "temporal-polyfill";
import { outputOf } from "../../test/support/commands.mjs";

const require = createRequire(import.meta.url);
const [early, noon, late] = [1, 2, 3].map((time) => new Date(time));
const invalidDate = new Date(NaN);
const byLength = (a, b) => a.length - b.length;

describe("math-clamp/ordered", () => {
  it("has seven exports, the same from import, require and its file path", async () => {
    for (const entry of ["math-clamp/ordered", "../../dist/esm/ordered.js"]) {
      assert.deepEqual(
        Object.keys(await import(entry)),
        Object.keys(require("../../ordered.js")).sort(),
      );
    }
    for (const entry of ["math-clamp/ordered", "../../ordered.js"]) {
      assert.deepEqual(
        { ...require(entry) },
        { clampMagnitude, max, maxBy, median, min, minBy, range },
      );
    }
  });

  describe("range", () => {
    it("is frozen, and keeps no tie to the object that it was given", () => {
      const bounds = { min: 0, max: 10 };
      const made = range(bounds);
      bounds.max = 99;
      assert(Object.isFrozen(made));
      assert.deepEqual(Object.keys(made), ["min", "max", "compare", "clamp", "includes"]);
      assert.deepEqual([made.min, made.max, made.clamp(50)], [0, 10, 10]);
    });

    for (const [kind, values, compare] of [
      ["Numbers", [-1, 0, 5, 10, 11]],
      ["BigInts beyond 2 ** 53", [0n, 1n, 2n, 3n, 4n].map((n) => n + 2n ** 64n)],
      ["strings, by code unit", ["", "Z", "a", "\u{1F600}", "\uFFFF"]],
      [
        "Dates of two realms",
        [new Date(0), early, vm.runInNewContext("new Date(2)"), late, new Date(4)],
      ],
      ["Intl.Collator's order", ["a", "ä", "B", "c", "Z"], new Intl.Collator("de").compare],
      [
        "Temporal.Instant",
        [0n, 1n, 2n, 3n, 4n].map((n) => new Temporal.Instant(n)),
        Temporal.Instant.compare,
      ],
    ]) {
      it(`works unbound on ${kind}, and returns the very values or copies of Dates`, () => {
        const [, low, , high] = values;
        const key = (value) => value.getTime?.() ?? value;
        const positions = (bounds) =>
          values.map(range(bounds, compare).clamp).map((it) => values.map(key).indexOf(key(it)));
        assert.deepEqual(positions({ min: low, max: high }), [1, 1, 2, 3, 3]);
        assert.deepEqual(positions({ min: low, max: null }), [1, 1, 2, 3, 4]);
        assert.deepEqual(positions({ max: high }), [0, 1, 2, 3, 3]);
        assert.deepEqual(positions({}), [0, 1, 2, 3, 4]);
        const { includes } = range({ min: low, max: high }, compare);
        assert.deepEqual(values.map(includes), [false, true, true, true, false]);

        assert.equal(min(values.toReversed(), compare), values[0]);
        assert.equal(max(new Set(values), compare), values[4]);
        assert.equal(median(high, low, values[2], compare), values[2]);
      });
    }

    it("returns the value on a tie", () => {
      const twin = new Date(+noon);
      assert.equal(range({ min: noon, max: noon }).clamp(twin), twin);
      assert.equal(range({ min: "ab", max: "ab" }, byLength).clamp("zz"), "zz");
    });

    it("orders the zeros in clamp, but takes them as equal in includes", () => {
      assert.equal(range({ min: 0, max: 10 }).includes(Math.round(-0.2)), true);
      for (const bounds of [{ min: 0 }, { max: -0 }, { min: 0, max: -0 }]) {
        assert.deepEqual([-0, 0].map(range(bounds).includes), [true, true]);
      }
      assert.equal(range({ min: 0 }).clamp(-0), 0);
      assert.deepEqual([-1, -0, 0, 1].map(range({ min: 0, max: -0 }).clamp), [0, 0, 0, 0]);
    });

    it("passes NaN and invalid Dates through, and includes neither", () => {
      for (const [value, bounds] of [
        [NaN, { min: 0, max: 1 }],
        [NaN, {}],
        [invalidDate, { min: early, max: late }],
        [invalidDate, {}],
      ]) {
        assert.equal(range(bounds).clamp(value), value);
        assert.equal(range(bounds).includes(value), false);
      }
    });

    it("lets a comparator overrule the order of Numbers", () =>
      assert.deepEqual(
        [0, 5, 11].map(range({ min: 10, max: 1 }, (a, b) => b - a).clamp),
        [1, 5, 10],
      ));

    it("takes other keys beside both min and max", () => {
      const slider = range({ min: 0, max: 10, step: 2 });
      assert.deepEqual([-1, 5, 11].map(slider.clamp), [0, 5, 10]);
      assert.deepEqual([-1, 5, 11].map(range(slider).clamp), [0, 5, 10]);
      assert.deepEqual([-1, 11].map(range(range({ max: 10 })).clamp), [-1, 10]);
      assert.equal(range({ min: 0, max: 10, compare: "price" }).clamp(11), 10);
    });

    it("takes its comparator from the bounds, unless it is given one", () => {
      const compare = (a, b) => a - b;
      const digits = range({ min: "1", max: "5" }, compare);
      assert.equal(digits.compare, compare);
      for (const bounds of [digits, { ...digits, min: "2" }, { max: "5", compare }]) {
        assert.equal(range(bounds).clamp("10"), "5");
      }
      assert.equal(range(digits, byLength).clamp("9"), "9");
    });

    it("does not take a method of the bounds' class for a comparator", () => {
      class Interval {
        min = 1;
        max = 5;
        compare(other) {
          return this.min - other.min;
        }
      }
      assert.deepEqual([0, 3, 9].map(range(new Interval()).clamp), [1, 3, 5]);
    });
  });

  describe("Dates", () => {
    const behindProxy = (date) =>
      new Proxy(date, { get: (target, key) => target[key]?.bind?.(target) ?? target[key] });
    const inOtherRealm = (code) => (time) => vm.runInNewContext(`new (${code})(time)`, { time });

    for (const [kind, make] of Object.entries({
      "behind a Proxy": (time) => behindProxy(new Date(time)),
      "of another realm's subclass": inOtherRealm("class extends Date {}"),
      "of another realm, behind a Proxy": (time) => behindProxy(inOtherRealm("Date")(time)),
      "with a getTime of their own": (time) => Object.assign(new Date(0), { getTime: () => time }),
    })) {
      it(`${kind} count, as values and as bounds`, () => {
        const [first, last, invalid] = [0, 9, NaN].map(make);
        assert.equal(max([noon, last, first]), last);
        assert.equal(min([noon, invalid, first]), invalid);
        assert.equal(median(last, first, noon), noon);
        assert.equal(range({ min: first, max: noon }).clamp(last).getTime(), +noon);
        assert.deepEqual([last, invalid].map(range({ min: noon }).includes), [true, false]);
        assert.throws(() => range({ min: invalid }), RangeError);
      });
    }

    it("do not include a class that is only named Date", () => {
      const Day = class Date {
        constructor(day) {
          this.day = day;
        }
      };
      const [first, second] = [new Day(1), new Day(2)];
      assert.equal(range({ min: second }, (a, b) => a.day - b.day).clamp(first), second);
      for (const call of [() => range({ min: first }), () => max([noon, first])]) {
        assert.throws(call, { name: "TypeError", message: /unless compare is given.*Object\]$/ });
      }
    });

    it("behind a Proxy that does not forward getTime throw, as Date's own methods do", () =>
      assert.throws(() => max([noon, new Proxy(late, {})]), TypeError));

    it("are read again by every call, as values", () => {
      let reads;
      const tracked = Object.assign(new Date(0), { getTime: () => (reads++, 2) });
      for (const call of [
        () => max([tracked]),
        () => min([invalidDate, tracked]),
        () => range({}).clamp(tracked),
        () => range({ max: late }).includes(tracked),
      ]) {
        reads = 0;
        call();
        assert(reads > 0, `${call}`);
      }
    });

    class Zoned extends Date {
      constructor(zone, time) {
        super(time);
        this.zone = zone;
      }
    }
    class CopiedByDateFns extends Zoned {
      [Symbol.for("constructDateFrom")](time) {
        return new CopiedByDateFns(this.zone, time);
      }
    }
    const sides = [
      ["min", early],
      ["max", late],
    ];
    const ranges = (bounds) => [range(bounds), range(bounds, (a, b) => a.getTime() - b.getTime())];

    for (const [kind, make] of Object.entries({
      "of the class Date": (time) => new Date(time),
      "of another realm": inOtherRealm("Date"),
      "behind a Proxy": (time) => behindProxy(new Date(time)),
      "with date-fns's method": (time) => new CopiedByDateFns("Asia/Tokyo", time),
    })) {
      it(`${kind} are copied as bounds, so that no edit moves a limit`, () => {
        const describe = (date) => [date.getTime(), date.zone, Object.getPrototypeOf(date)];
        for (const [side, outside] of sides) {
          const bound = make(+noon);
          const expected = describe(bound);
          for (const made of ranges({ [side]: bound })) {
            assert.equal(made[side], made[side]);
            for (const date of [bound, made[side], made.clamp(outside)]) date.setTime(+outside);
            assert.deepEqual(describe(made.clamp(outside)), expected);
            assert.equal(made.includes(outside), false);
            assert.equal(made.clamp(noon), noon);
          }
        }
      });
    }

    for (const [kind, make] of Object.entries({
      "another subclass": (time) => new Zoned("Asia/Tokyo", time),
      "a subclass that is named Date": inOtherRealm("class Date extends globalThis.Date {}"),
    })) {
      it(`of ${kind} are kept as bounds, and an edit makes the range throw`, () => {
        for (const [side, outside] of sides) {
          const bound = make(+noon);
          const made = ranges({ [side]: bound });
          for (const it of made) assert(it.clamp(outside) === bound && it[side] === bound);
          bound.setTime(0);
          for (const use of made.flatMap(({ clamp, includes }) => [clamp, includes])) {
            assert.throws(
              () => use(noon),
              RegExp(`TypeError: range: ${side} was edited, .* subclass`),
            );
          }
        }
      });
    }
  });

  it("two infinite keys tie, in any order of the values", () => {
    const [far, farToo, near] = [{ d: Infinity }, { d: Infinity }, { d: 1 }];
    const byDistance = (a, b) => a.d - b.d;
    for (const position of [0, 1, 2]) {
      const values = [far, farToo].toSpliced(position, 0, near);
      assert.equal(min(values, byDistance), near);
      assert.equal(max(values, byDistance), far);
      assert.equal(median(...values, byDistance).d, Infinity);
    }
  });

  it("clampMagnitude keeps the sign", () => {
    for (const [value, limit, expected] of [
      [7, 5, 5],
      [-7, 5, -5],
      [-0, 5, -0],
      [NaN, 5, NaN],
      [-Infinity, Infinity, -Infinity],
      [7, -0, 0],
      [-7, -0, -0],
      [-7, 0, -0],
      [-7n, 5n, -5n],
      [7n, 0n, 0n],
    ]) {
      assert.equal(clampMagnitude(value, limit), expected);
    }
  });

  describe("min and max", () => {
    it("let the first win a tie", () => {
      assert.equal(min(["bb", "a", "c"], byLength), "a");
      assert.equal(max(["a", "bb", "cc"], byLength), "bb");
    });

    it("propagate an invalid Date from any position", () => {
      for (const position of [0, 1, 2]) {
        const dates = [early, late].toSpliced(position, 0, invalidDate);
        for (const result of [min(dates), max(dates), median(...dates)]) {
          assert.equal(result, invalidDate);
        }
      }
    });

    it("take ten million values in one pass, in a heap too small to hold them", () => {
      const program = `
        const { min, max, maxBy } = require("math-clamp/ordered");
        function* values() { for (let i = 0; i < 1e7; i++) yield i + 0.5; }
        console.log(min(values()), max(values(), (a, b) => a - b), maxBy(values(), (n) => -n));`;
      assert.equal(
        outputOf("node", ["--max-old-space-size=16", "-e", program]),
        "0.5 9999999.5 0.5",
      );
    });

    it("work where Array.prototype.at is missing", () => {
      const program = `
        delete Array.prototype.at;
        const { min, max } = require("math-clamp/ordered");
        console.log(min([2, 1, 3]), max([1, 3, 2]));`;
      assert.equal(outputOf("node", ["-e", program]), "1 3");
    });

    it("follow an array's own iterator", () => {
      const values = Object.assign([1, 9], { [Symbol.iterator]: () => [4, 5].values() });
      assert.deepEqual([min(values), max(values)], [4, 5]);
    });

    it("close the iterator when a comparison throws", () => {
      const failure = new Error("from compare");
      const throwing = () => {
        throw failure;
      };
      for (const extreme of [min, max]) {
        for (const [compare, expected] of [
          [throwing, failure],
          [undefined, TypeError],
        ]) {
          const values = (function* () {
            yield* [1, "2", 3];
          })();
          assert.throws(() => extreme(values, compare), expected);
          assert.equal(values.next().done, true);
        }
      }
    });
  });

  describe("a key function in place of compare", () => {
    const rows = [{ n: 0 }, { n: 3 }, { n: 1 }];
    const [zero, three, one] = rows;
    const calls = {
      max: (compare) => max(rows, compare),
      maxBy: (compare) => maxBy(rows, (row) => row, compare),
      "min of one value": (compare) => min([three], compare),
      "median, at its last value": (compare) => median(zero, zero, one, compare),
      "range, at a bound": (compare) => range({ max: three }, compare).max,
      "range, at a value": (compare) => range({ min: zero }, compare).clamp(one),
      "an open range": (compare) => range({}, compare).includes(one),
    };

    for (const [name, call] of Object.entries(calls)) {
      it(`is refused by ${name}, and a comparator of one parameter is not`, () => {
        for (const key of [(row) => row.n, (row) => -row.n, (row) => `${row.n}`]) {
          assert.throws(() => call(key), {
            name: "TypeError",
            message: /^\w+: compare must be .*, got a key function like those of minBy and maxBy$/,
          });
        }
        assert.equal(
          call((a, ...rest) => a.n - rest[0].n),
          call((a, b) => a.n - b.n),
        );
      });
    }

    it("is not assumed of a comparator that gives NaN or -0 for a tie", () => {
      const subtract = (a, b = 0) => a - b;
      assert.equal(max([1, Infinity], subtract), Infinity);
      assert.equal(range({ min: 0 }, subtract).clamp(Infinity), Infinity);
      assert.equal(
        max([1, 2], (a, b = 0) => -(a - b)),
        1,
      );
    });

    it("is not looked for in any other compare", () => {
      const counts = Object.values(calls).map((call) => {
        let count = 0;
        call((a, b) => (count++, a.n - b.n));
        return count;
      });
      assert.deepEqual(counts, [2, 2, 0, 4, 0, 1, 0]);
    });
  });

  describe("bad input", () => {
    const oneType = "must be of one type (number, bigint, string or Date) unless compare is given";
    const shape = "range: bounds must be an object like { min, max }";
    const fakeDate = { [Symbol.toStringTag]: "Date", getTime: () => 0 };
    // prettier-ignore
    const cases = [
      [() => range({ min: 2, max: 1 }), RangeError, "range: min must not be greater than max"],
      [() => range({ min: "aa", max: "b" }, byLength), RangeError, "range: min must not be greater than max"],
      [() => range({ min: NaN }), RangeError, "range: min must not be NaN or an invalid Date"],
      [() => range({ max: NaN }, (a, b) => a - b), RangeError, "range: max must not be NaN or an invalid Date"],
      [() => range({ min: early, max: invalidDate }), RangeError, "range: max must not be NaN or an invalid Date"],
      [() => range(), TypeError, `${shape}, got undefined`],
      [() => range(null), TypeError, `${shape}, got null`],
      [() => range(0, 10), TypeError, `${shape}, got number`],
      [() => range([]), TypeError, `${shape}, got [object Array]`],
      [() => range(early), TypeError, `${shape}, got Date`],
      [() => range(new Map([["min", 0]])), TypeError, `${shape}, got [object Map]`],
      [() => range({ min: 0, maximum: 1 }), TypeError, `${shape}, got the key "maximum"`],
      [() => range({ max: 1, step: 2 }), TypeError, `${shape}, got the key "step"`],
      [() => range({ min: 0, max: 1n }), TypeError, `range: min and max ${oneType}, got number and bigint`],
      [() => range({ min: true }), TypeError, `range: min ${oneType}, got boolean`],
      [() => range({ max: fakeDate }), TypeError, `range: max ${oneType}, got [object Date]`],
      [() => range({ min: 0 }).clamp("5"), TypeError, `range: value and min ${oneType}, got string and number`],
      [() => range({ max: late }).includes(5), TypeError, `range: value and max ${oneType}, got number and Date`],
      [() => range({}).clamp(null), TypeError, `range: value ${oneType}, got null`],
      [() => range({}, null), TypeError, "range: compare must be a function, got null"],
      [() => clampMagnitude(1, -1), RangeError, "clampMagnitude: limit must be 0 or more, got -1"],
      [() => clampMagnitude(1n, -1n), RangeError, "clampMagnitude: limit must be 0 or more, got -1"],
      [() => clampMagnitude(1, NaN), RangeError, "clampMagnitude: limit must be 0 or more, got NaN"],
      [() => clampMagnitude(1, 1n), TypeError, "clampMagnitude: value and limit must be two numbers or two bigints, got number and bigint"],
      [() => clampMagnitude("1", "2"), TypeError, "clampMagnitude: value and limit must be two numbers or two bigints, got string and string"],
      [() => min([]), RangeError, "min: values must not be empty"],
      [() => max(new Set(), byLength), RangeError, "max: values must not be empty"],
      [() => min(1, 2), TypeError, "min: values must be an iterable object, got number"],
      [() => max("abc"), TypeError, "max: values must be an iterable object, got string"],
      [() => min({ length: 0 }), TypeError, "min: values must be an iterable object, got [object Object]"],
      [() => min([undefined]), TypeError, `min: values ${oneType}, got undefined`],
      [() => max([NaN, 1, "2"]), TypeError, `max: values ${oneType}, got number and string`],
      [() => min([1], 0), TypeError, "min: compare must be a function, got number"],
      [() => min([1, 2], (a, b) => a > b), TypeError, "min: values: the result of compare must be a number, got boolean"],
      [() => range({ min: 1, max: 2 }, byLength), TypeError, "range: the result of compare must be a number, got NaN"],
      [() => range({ min: "a" }, byLength).includes(1), TypeError, "range: the result of compare must be a number, got NaN"],
      [() => min([{ getTime: () => 0, constructor: Date }]), TypeError, `min: values ${oneType}, got [object Object]`],
      [() => range({ min: 0, compare: "price" }), TypeError, "range: compare must be a function, got string"],
      [() => minBy("abc", Number), TypeError, "minBy: values must be an iterable object, got string"],
      [() => minBy([], "price"), TypeError, "minBy: key must be a function, got string"],
      [() => maxBy([1], Boolean), TypeError, `maxBy: keys ${oneType}, got boolean`],
      [() => maxBy([1, null, "2"], (it) => it), TypeError, `maxBy: keys ${oneType}, got number and string`],
      [() => minBy([early, 1], (it) => it), TypeError, `minBy: keys ${oneType}, got Date and number`],
      [() => minBy([], Number, "asc"), TypeError, "minBy: compare must be a function, got string"],
      [() => minBy([1, 2], Number, (a, b) => a > b), TypeError, "minBy: keys: the result of compare must be a number, got boolean"],
      [() => median(1, 2), TypeError, `median: a, b and c ${oneType}, got number and undefined`],
      [() => median(1, 2, 3, 4), TypeError, "median: compare must be a function, got number"],
    ];
    for (const [call, ErrorType, message] of cases) {
      it(`${call}`.slice("() => ".length), () => assert.throws(call, new ErrorType(message)));
    }
  });

  describe("properties", () => {
    const holds = (...property) =>
      fc.assert(fc.property(...property), { seed: 262, numRuns: 2000 });
    const number = fc.oneof(fc.double(), fc.constantFrom(0, -0, 1, -1, NaN, Infinity, -Infinity));
    const bound = fc.option(number, { freq: 4 });
    // Numerals may throw, so ordered-numerals.test.mjs has a property of its own for them.
    const text = fc.string({ maxLength: 2 }).filter((it) => !/^[-.\d]+$/.test(it));
    const kinds = [number, fc.bigInt(), text, fc.date()];
    const several = (length) =>
      fc.oneof(...kinds.map((kind) => fc.array(kind, { minLength: length, maxLength: length })));
    const key = (value) => (value instanceof Date ? value.getTime() : value);
    const isOrdered = (value) => !Number.isNaN(key(value));

    it("on Numbers, a valid range clamps as Math.clamp does, and any other is refused", () =>
      holds(number, bound, bound, (value, low, high) => {
        const make = () => range({ min: low, max: high });
        if (!((low ?? -Infinity) <= (high ?? Infinity))) return assert.throws(make, RangeError);
        assert.equal(make().clamp(value), clamp(value, low, high));
      }));

    it("on Numbers, includes is the two comparisons", () =>
      holds(number, bound, bound, (x, low, high) => {
        fc.pre((low ?? -Infinity) <= (high ?? Infinity));
        assert.equal(
          range({ min: low, max: high }).includes(x),
          (low ?? -Infinity) <= x && x <= (high ?? Infinity),
        );
      }));

    it("on Numbers, the others agree with Math", () =>
      holds(number, number, number, (a, b, c) => {
        assert.equal(min([a, b, c]), Math.min(a, b, c));
        assert.equal(max([a, b, c]), Math.max(a, b, c));
        assert.equal(median(a, b, c), clamp(a, Math.min(b, c), Math.max(b, c)));
        if (isOrdered(b)) {
          assert.equal(clampMagnitude(a, Math.abs(b)), clamp(a, -Math.abs(b), Math.abs(b)));
        }
      }));

    // Passing an iterator makes min and max take their general path, not the fast path for arrays.
    const [least, greatest] = [min, max].map(
      (end) =>
        (...values) =>
          end(values.values()),
    );
    const outcomeOf = (call) => {
      try {
        return call();
      } catch (error) {
        return `${error}`;
      }
    };

    it("the fast paths for arrays are the general ones, errors included", () => {
      const other = fc.constantFrom(undefined, null, "1", 1n, early, invalidDate);
      holds(
        fc.array(fc.oneof({ arbitrary: number, weight: 20 }, other), { maxLength: 6 }),
        (values) => {
          const positions = [...values.keys()];
          for (const [search, list, key] of [
            [min, values],
            [max, values],
            [minBy, positions, (i) => values[i]],
            [maxBy, positions, (i) => values[i]],
          ]) {
            assert.equal(
              outcomeOf(() => search(list, key)),
              outcomeOf(() => search(list.values(), key)),
            );
          }
        },
      );
    });

    it("minBy and maxBy pick the key that min and max pick", () =>
      holds(several(4), (keys) => {
        fc.pre(keys.every(isOrdered));
        assert.equal(
          minBy(keys, (it) => it),
          min(keys),
        );
        assert.equal(
          maxBy(keys, (it) => it),
          max(keys),
        );
      }));

    it("the other fast paths are the general one", () =>
      holds(number, number, number, (a, b, c) => {
        assert.equal(median(a, b, c), greatest(least(a, b), least(greatest(a, b), c)));
        if (b >= 0) assert.equal(clampMagnitude(a, b), greatest(least(a, b + 0), -(b + 0)));
        for (const [low, high] of [[b, c], [b], [undefined, c]]) {
          if (!((low ?? -Infinity) <= (high ?? Infinity))) continue;
          const made = range({ min: low, max: high });
          const expected = greatest(least(a, high ?? a), low ?? -Infinity);
          assert.equal(made.clamp(a), expected);
          assert.equal(made.includes(a), expected === a);
        }
      }));

    it("clamping is idempotent and monotonic, and lands in the range", () =>
      holds(several(4), (values) => {
        fc.pre(values.every(isOrdered));
        const [a, b, ...ends] = values;
        const { clamp, includes } = range({ min: min(ends), max: max(ends) });
        const once = clamp(a);
        assert.equal(clamp(once), once);
        assert(includes(once));
        assert(a <= b ? clamp(a) <= clamp(b) : clamp(a) >= clamp(b));
      }));

    it("median ignores the order of its arguments", () =>
      holds(several(3), (values) => {
        for (const order of ["021", "102", "120", "201", "210"]) {
          const shuffled = [...order].map((index) => values[index]);
          assert.equal(key(median(...shuffled)), key(median(...values)));
        }
      }));
  });
});
