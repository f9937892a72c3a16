import assert from "node:assert/strict";
import fs from "node:fs";
import vm from "node:vm";

const read = (name) => fs.readFileSync(new URL(`../../dist/${name}`, import.meta.url), "utf8");

const idiom = `(n, lo, hi) => Math.min(hi, Math.max(n, lo))`;
const conforming = `function (value, min, max) {
  for (const x of [value, min ?? 0, max ?? 0]) if (typeof x !== "number") throw new TypeError();
  return Math.max(min ?? -Infinity, Math.min(value, max ?? Infinity));
}`;
const conformingExcept = (change) => `function (value, min, max) {
  const right = ${conforming};
  ${change};
  return right(value, min, max);
}`;

// These clamps are like ours but for edge cases, so the shim has to replace them. Those in this file
// that name an application were written from descriptions of how its function behaves.
const foreign = {
  "a coercing one in which max wins, like Foundry VTT's": idiom,
  "one that uses this": `function (n, lo, hi) { return this.max(lo, this.min(n, hi)) }`,
  "one that is right in our order and in another": `(min, n, max) => Math.min(Math.max(min, n), max)`,
  "a ternary, as in the Stage 2 text": `(n, lo, hi) => n < lo ? lo : n > hi ? hi : n`,
  "a ternary that returns a missing bound": `(n, lo, hi) => n > lo ? (n < hi ? n : hi) : lo`,
  "one that refuses reversed bounds": conformingExcept(`if (min > max) throw new RangeError()`),
  "one that needs both bounds": conformingExcept(
    `if (min == null || max == null) throw new TypeError()`,
  ),
  "one that reads null as 0": conformingExcept(`if (max === null) max = 0`),
  ...Object.fromEntries(
    [
      ...["arguments.length === 1", "arguments.length === 2"],
      ...["undefined", "null"].flatMap((open) => [
        `arguments.length === 2 && min === ${open}`,
        `arguments.length === 3 && min === ${open}`,
        `arguments.length === 3 && max === ${open}`,
      ]),
    ].map((when) => [
      `one that gives NaN if ${when}`,
      conformingExcept(`if (${when}) return right(value, min, max) * NaN`),
    ]),
  ),
  "one in which max wins": conformingExcept(
    `if (right(0, min) > right(0, null, max) && (min ?? -1/0) > (max ?? 1/0)) min = max`,
  ),
  "one that lets -0 through": conformingExcept(
    `if (value === 0 && min === 0) return right(value, null, max)`,
  ),
  "one that ignores a NaN bound": conformingExcept(`if (min !== min) min = null`),
  "one that returns NaN before it checks types": conformingExcept(
    `if (value !== value) return NaN`,
  ),
  "one that coerces strings": conformingExcept(`if (typeof max === "string") max = +max`),
  "one that unboxes": conformingExcept(`if (value instanceof Number) value = +value`),
  ...Object.fromEntries(
    [`""`, "false", "true"].flatMap((other) =>
      ["min", "max"].map((bound) => [
        `one that takes ${other} for an open ${bound}`,
        conformingExcept(`if (${bound} === ${other}) ${bound} = null`),
      ]),
    ),
  ),
  ...Object.fromEntries(
    Object.entries({
      "rounds to float32": "Math.fround(x)",
      "rounds to 15 digits": "x && +x.toPrecision(15)",
      "flushes subnormals": "Math.abs(x) < 2 ** -1022 ? x * 0 : x",
      "stays within int32": "isFinite(x) ? right(x, -(2 ** 31), 2 ** 31 - 1) : x",
    }).map(([what, result]) => [
      `one that ${what}`,
      conformingExcept(`const x = right(value, min, max); return ${result}`),
    ]),
  ),
  "one whose open min is finite": conformingExcept(`min ??= -Number.MAX_VALUE`),
  "one whose open max is finite": conformingExcept(`max ??= Number.MAX_VALUE`),
  "one that throws another error": conformingExcept(
    `if (typeof value !== "number") throw new RangeError()`,
  ),
  "a number": `7`,
  null: `null`,
};

// The callers of these functions would get other results from ours in ordinary calls.
const different = {
  ...Object.fromEntries(
    ["min, max, n", "min, n, max", "n, max, min"].flatMap((order) =>
      [
        "return this.max(min, this.min(n, max))",
        "return n < min ? min : n > max ? max : n",
        "if (min > max) throw new RangeError(); return Math.max(min, Math.min(n, max))",
      ].map((body) => [`(${order}) { ${body} }`, `function (${order}) { ${body} }`]),
    ),
  ),
  "one that swaps bounds and counts arguments, like SugarCube's": `function (n, a, b) {
    if (arguments.length !== 3) throw new Error("three arguments");
    return Math.min(Math.max(Number(n), Math.min(a, b)), Math.max(a, b));
  }`,
  "one that takes its value last, and has no upper bound": `(min, max, value) => Math.max(value, min)`,
  "one that has no lower bound": conformingExcept(`min = null`),
  "one with defaults of 0 and 1": `(value, min = 0, max = 1) => (${conforming})(value, min, max)`,
  "one whose open min is -1": conformingExcept(`min ??= -1`),
  "one whose open min is MIN_VALUE": conformingExcept(`min ??= Number.MIN_VALUE`),
  "one whose open max is 65535": conformingExcept(`max ??= 65535`),
  "one that caps a lone value": conformingExcept(`if (arguments.length === 1) max = 255`),
  "one that caps a value with one bound": conformingExcept(`if (arguments.length === 2) max = 255`),
  "one that reads a lone bound as max": conformingExcept(
    `if (arguments.length === 2) [min, max] = [null, min]`,
  ),
  "one that ignores a lone bound": conformingExcept(`if (arguments.length === 2) min = null`),
  "one that rounds": conformingExcept(`if (typeof value === "number") value = Math.trunc(value)`),
  "one that returns text": conformingExcept(`return String(right(value, min, max))`),
  "one that always throws": `() => { throw new TypeError(); }`,
};

const irreplaceable = {
  ...Object.fromEntries(
    Object.entries(different).map(([what, source]) => [
      what,
      [`Math.clamp = ${source}`, /the existing one gives other results/],
    ]),
  ),
  "a frozen Math": [`Object.freeze(Math)`, /Math is frozen/],
  "a Math that cannot be extended": [`Object.preventExtensions(Math)`, /Math is frozen/],
  "a locked property": [
    `Object.defineProperty(Math, "clamp", { value: ${idiom} })`,
    /property is locked/,
  ],
  "a frozen Math with a foreign clamp": [
    `Math.clamp = ${idiom}; Object.freeze(Math)`,
    /property is locked/,
  ],
};

for (const name of ["math-clamp.min.js", "math-clamp.es5.js"]) {
  describe(`the shim in ${name}`, () => {
    const realmAfter = (setup) => {
      const context = vm.createContext();
      const evaluate = (code) => vm.runInContext(code, context);
      evaluate(setup);
      return { evaluate, math: evaluate("Math"), load: () => evaluate(read(name)) };
    };
    const assertInstalled = (math) => {
      const { value, ...attributes } = Object.getOwnPropertyDescriptor(math, "clamp");
      assert.deepEqual(attributes, { writable: true, enumerable: false, configurable: true });
      assert.throws(() => value("1"), /Math\.clamp: value must be a number/);
      assert.equal(value(15, null, 10), 10);
    };

    it("installs when the function is absent, and adds no global", () => {
      const { evaluate, math, load } = realmAfter("");
      const globals = evaluate("Reflect.ownKeys(globalThis).join()");
      load();
      assertInstalled(math);
      assert.equal(evaluate("Reflect.ownKeys(globalThis).join()"), globals);
    });

    it("leaves the mode of a script joined to it alone", () => {
      assert.equal(vm.runInNewContext(`${read(name)}(function () { return !this; })()`), false);
    });

    for (const [what, setup] of Object.entries({
      "a conforming function": `Math.clamp = ${conforming}`,
      "a conforming function on a frozen Math": `Math.clamp = ${conforming}; Object.freeze(Math)`,
      "a copy of the ES2015 script": read("math-clamp.min.js"),
      "a copy of the ES5 script": read("math-clamp.es5.js"),
    })) {
      it(`leaves ${what}`, () => {
        const { math, load } = realmAfter(setup);
        const before = math.clamp;
        load();
        assert.equal(typeof before, "function");
        assert.equal(math.clamp, before);
      });
    }

    for (const [what, source] of Object.entries(foreign)) {
      it(`replaces ${what}`, () => {
        const { math, load } = realmAfter(`Math.clamp = ${source}`);
        load();
        assertInstalled(math);
      });
    }

    for (const [what, descriptor] of Object.entries({
      "a read-only property": `value: ${idiom}`,
      "an accessor": `get: () => ${idiom}`,
    })) {
      it(`replaces ${what} that is configurable`, () => {
        const { math, load } = realmAfter(
          `Object.defineProperty(Math, "clamp", { ${descriptor}, configurable: true })`,
        );
        load();
        assertInstalled(math);
      });
    }

    for (const [what, [setup, cause]] of Object.entries(irreplaceable)) {
      it(`names the cause and the way out for ${what}`, () => {
        const { math, load } = realmAfter(setup);
        const before = math.clamp;
        assert.throws(load, { name: "TypeError", message: cause });
        assert.throws(load, { message: /import \{ clamp \} from "math-clamp"/ });
        assert.equal(math.clamp, before);
      });
    }
  });
}
