// Tests our version of the test262 harness. Each case passes or fails as it does with upstream's
// harness, but the messages are our own.

import assert from "node:assert/strict";
import { vmHost } from "../../engines/vm-host.ts";
import { execute } from "../execute.ts";
import { readHarness } from "../suite.ts";

describe("the harness", () => {
  const harness = readHarness(["propertyHelper.js", "isConstructor.js"]);
  const failureOf = async (body) => (await execute(vmHost(), { harness, body })).failure;

  for (const [body, failure] of [
    [`assert(1, "m")`, "m: expected true, got 1"],
    [`assert.sameValue(0, -0)`, "expected -0, got 0"],
    [`assert.sameValue("1", 1)`, `expected 1, got "1"`],
    [`assert.sameValue(NaN, NaN)`, undefined],
    [`assert.notSameValue(NaN, NaN)`, "expected anything but NaN"],
    [`assert.throws(TypeError, () => {})`, "expected a TypeError, got no exception"],
    [
      `assert.throws(Error, () => { throw new TypeError("t"); })`,
      "expected a Error, got TypeError: t",
    ],
    [`assert.throws(TypeError, () => { throw null; })`, "expected a TypeError, got null"],
    [
      `assert.throws($262.createRealm().global.TypeError, () => { throw new TypeError("t"); })`,
      "expected a TypeError, got TypeError: t, from another constructor of the same name, perhaps from another realm",
    ],
    [
      `assert.throws(function () {}, () => { throw new (function () {})(); })`,
      "expected a undefined, got [object Object]",
    ],
    [
      `assert.throws(TypeError, () => { throw { constructor: null }; })`,
      "expected a TypeError, got [object Object]",
    ],
    [`assert.throws(TypeError, undefined)`, "assert.throws needs a function to call"],
    [`verifyProperty({}, "a", {})`, "a is an own property: expected anything but undefined"],
    [
      `verifyProperty({ a: 1 }, "a", { enumerable: false })`,
      "enumerable in the descriptor of a: expected false, got true",
    ],
    [
      `verifyProperty(new Proxy({ a: 1 }, { set: () => true }), "a", { writable: true })`,
      "a behaves as writable: expected true, got false",
    ],
    [
      `verifyProperty(new Proxy({ a: 3 }, { get: () => 2 }), "a", { value: 3 })`,
      "a when read: expected 3, got 2",
    ],
    [
      `verifyProperty({ a: 1 }, "a", { writeable: true })`,
      "writeable is a field of a descriptor: expected true, got false",
    ],
    [
      `verifyProperty({ a: 1 }, "a")`,
      "verifyProperty takes an object, a key and a descriptor: expected true, got false",
    ],
    [
      `verifyProperty({ a: 1 }, "a", null)`,
      "the descriptor is an object: expected true, got false",
    ],
    [
      `verifyProperty({ a: 1 }, "a", undefined)`,
      "a is no own property: expected undefined, got [object]",
    ],
    [`assert(verifyProperty({}, "a", undefined))`, undefined],
    [
      `var o = { a: 1 }; verifyProperty(o, "a", { writable: true }); assert.sameValue(o.a, 1)`,
      undefined,
    ],
    [
      `var o = { a: 1 }; verifyProperty(o, "a", { configurable: true }); assert(!("a" in o))`,
      undefined,
    ],
    [
      `var o = { a: 1 }; verifyProperty(o, "a", { configurable: true }, { restore: true }); assert("a" in o)`,
      undefined,
    ],
    [`var k = Symbol(); verifyProperty({ [k]: 1 }, k, { value: 1, enumerable: true })`, undefined],
    [`verifyProperty([], "length", { value: 0, writable: true, configurable: false })`, undefined],
    [`verifyProperty({ get a() {} }, "a", { enumerable: true, configurable: true })`, undefined],
    [
      `verifyProperty(Object, "getOwnPropertyDescriptor", { writable: true, configurable: true })`,
      undefined,
    ],
    [`assert.throws(Function, () => { throw () => {}; })`, "expected a Function, got [function]"],
    [`assert.compareArray([NaN, 0], { 0: NaN, 1: 0, length: 2 })`, undefined],
    [`assert.compareArray([0], [-0], "m")`, "m: expected [-0], got [0]"],
    [`assert.compareArray([], [undefined])`, "expected [undefined], got []"],
    [`assert.compareArray("a", "a")`, "assert.compareArray needs two objects"],
    [`assert(Test262Error() instanceof Test262Error); Test262Error.thrower("t")`, "t"],
    [`assert(isConstructor(function () {}) && !isConstructor(() => {}))`, undefined],
  ]) {
    it(`${failure ? "fails" : "passes"} ${body}`, async () =>
      assert.equal(await failureOf(body), failure));
  }
});
