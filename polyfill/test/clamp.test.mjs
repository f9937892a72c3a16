import assert from "node:assert/strict";
import fc from "fast-check";
import { clamp } from "math-clamp";

describe("error messages", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const wrong = [
    ["5", "string"],
    [5n, "bigint"],
    [true, "boolean"],
    [Symbol(), "symbol"],
    [Object.create(null), "object"],
    [proxy, "object"],
    [() => {}, "function"],
  ];
  const assertMessage = (args, message) =>
    assert.throws(() => clamp(...args), new TypeError(`Math.clamp: ${message}`));

  it("name the function, the argument and the type", () => {
    for (const [argument, type] of wrong) {
      assertMessage([argument, 0, 1], `value must be a number, got ${type}`);
      assertMessage([0, argument, 1], `min must be a number, null or undefined, got ${type}`);
      assertMessage([0, 0, argument], `max must be a number, null or undefined, got ${type}`);
    }
    assertMessage([null], "value must be a number, got null");
    assertMessage([], "value must be a number, got undefined");
  });

  it("name the first wrong argument", () => {
    assertMessage(["1", true, 1n], "value must be a number, got string");
    assertMessage([1, true, 1n], "min must be a number, null or undefined, got boolean");
  });
});

describe("what users of other clamps reported", () => {
  for (const [situation, args, expected] of [
    ["page 1 of an empty list", [0, 1, 0], 1],
    ["a window smaller than the minimum", [350, 400, 320], 400],
    ["a null min is not 0", [-5, null, 4], -5],
    ["a null max is not 0", [5, 1, null], 5],
    ["an undefined max does not make min the max", [7, 3, undefined], 7],
    ["a lone bound is the lower one", [1, 3], 3],
    ["a min of 0 is not missing", [-2, 0, 9], 0],
    ["a max of 0 is not missing", [2, -9, 0], 0],
    ["negative zero does not get past a min of 0", [-0, 0], 0],
  ]) {
    it(situation, () => assert.equal(clamp(...args), expected));
  }
});

// The spec lets an implementation give extra arguments a meaning, so the tests in test262/ cannot
// require that they are ignored. This test checks it for our polyfill alone.
it("clamp ignores extra arguments", () => {
  for (const extra of [1, NaN, "text", {}]) {
    assert.equal(clamp(15, 0, 10, extra, extra), 10);
    assert.equal(clamp(5, null, undefined, extra, extra), 5);
  }
});

describe("properties of clamp", () => {
  // The oracle sorts bit patterns as integers, so that it does not depend on floating-point
  // comparison, Math.min or Math.max.
  const rank = (x) => {
    const [bits] = new BigInt64Array(Float64Array.of(x).buffer);
    return bits < 0n ? -1n - BigInt.asUintN(63, bits) : bits;
  };
  const oracle = (value, min, max) => {
    const three = [value, min ?? -Infinity, max ?? Infinity];
    if (three.some(Number.isNaN)) return NaN;
    if (rank(three[1]) > rank(three[2])) return min;
    return three.sort((a, b) => Number(rank(a) - rank(b)))[1];
  };

  const special = fc.constantFrom(0, -0, NaN, Infinity, -Infinity, Number.MIN_VALUE);
  const number = fc.oneof(fc.double(), fc.integer({ min: -3, max: 3 }), special);
  const bound = fc.oneof({ arbitrary: number, weight: 4 }, fc.constantFrom(null, undefined));
  const holds = (...property) =>
    fc.assert(fc.property(...property), { seed: 262, numRuns: 10_000 });

  it("agrees with an independent oracle", () =>
    holds(number, bound, bound, (...args) => assert.equal(clamp(...args), oracle(...args))));

  it("is idempotent", () =>
    holds(number, bound, bound, (value, min, max) => {
      const once = clamp(value, min, max);
      assert.equal(clamp(once, min, max), once);
    }));

  it("throws a TypeError exactly when a type is wrong", () => {
    const anything = fc.oneof(
      bound,
      fc.anything({ withBigInt: true, withBoxedValues: true, maxDepth: 1 }),
    );
    holds(anything, anything, anything, (value, min, max) => {
      if ([value, min ?? 0, max ?? 0].every((x) => typeof x === "number")) {
        assert.equal(typeof clamp(value, min, max), "number");
      } else {
        assert.throws(() => clamp(value, min, max), TypeError);
      }
    });
  });
});
