// Tests that a failure names the call that went wrong, and never a sound one.

import assert from "node:assert/strict";
import { fileWith } from "../../../test/support/files.mjs";
import { vmHost } from "../../engines/vm-host.ts";
import { buggy, runHere, test262, test262Json } from "./support.mjs";

describe("a failure", () => {
  // A fourth item says that the call is right when it is typed as shown.
  // prettier-ignore
  for (const [file, bug, call, isRightAlone] of [
    ["reversed-bounds", "if (min > max && value >= min) return max", "Math.clamp(10, 10, 1)"],
    ["nan", "if (arguments.length === 1) throw new TypeError()", "Math.clamp(NaN)"],
    ["max-absent", "if (arguments.length === 3 && max === undefined) return NaN", "Math.clamp(5, 1, undefined)"],
    ["signed-zeros", "if (min === 0) return value", "Math.clamp(-0, 0, 0)"],
    ["within-bounds", "return String(value)", "Math.clamp(5, 1, 10)"],
    ["precision", "if (min === 5e-324) return 0", "Math.clamp(0, 5e-324, 1)"],
    ["value-not-a-number", "if (arguments.length === 0) return NaN", "Math.clamp()"],
    ["bound-not-a-number", `if (min === "") return 0`, `Math.clamp(5, "")`],
    ["types-checked-first", `if (max === "10") throw new RangeError()`, `Math.clamp(NaN, 0, "10")`],
    ["argument-bigint", `if (typeof min === "bigint") return 5`, "Math.clamp(5, 0n, 10)"],
    ["argument-symbol", `if (typeof max === "symbol") return 5`, "Math.clamp(5, 0, Symbol())"],
    ["argument-is-htmldda", "if (min == null) return 5", "Math.clamp(5, $262.IsHTMLDDA, 10)"],
    // Every trap of this Proxy throws, so describing it must not touch it.
    ["no-proxy-traps", `if (typeof max === "object") return max`, "Math.clamp(5, 0, [object])"],
    ["error-realm", `if (min === "0") return 5`, `Math.clamp(5, "0", 10)`],
    ["independent-of-globals", "if (min === null) return 0", "Math.clamp(15, null, 10)"],
    ["this-ignored", "if (this === 7) return 0", "Math.clamp.call(7, 5, 0, 10)"],
    ["representations-in-order", "if (value === -2147483648 && min === -2147483648) return 0", "Math.clamp(-2147483648 | 0, -2147483648 | 0, -2147483648 | 0)"],
    // These bugs depend on the other built-ins, or on an earlier call.
    ["independent-of-globals", "Math.min(value)", "Math.clamp(-0, 0, 10)", true],
    ["argument-symbol", "if (this.seen) return 0; this.seen = 1", "Math.clamp(5, Symbol(), 10)", true],
    ["no-coercion", "if (this.seen) return 0; this.seen = 1", "Math.clamp(5, [object], 10)"],
    // In these files, every call gives the right result or error.
    ["length", "", undefined],
    ["new-throws", "return 7", undefined],
    ["no-coercion", "value.valueOf", undefined],
  ]) {
    it(`of ${file}.js names ${call ?? "no call"}`, async () => {
      const { failures } = await runHere(buggy(bug), [`${file}.js`]);
      const named = failures.map((failure) => [failure.call, failure.callIsRightAlone]);
      assert.deepEqual(named, [[call, isRightAlone], [call, isRightAlone]]);
    });
  }

  it("is tried alone with the least 32-bit integer written as it is printed", async () => {
    const scripts = [];
    const host = vmHost();
    const run = (script, options) => (scripts.push(script), host.run(script, options));
    await runHere(buggy("if (value === -2147483648) return 0"), ["in-order"], { ...host, run });
    assert.match(
      scripts.at(-1),
      /sameValue\(Math\.clamp\(-2147483648 \| 0, -Infinity, -Infinity\)/,
    );
  });

  it("is the only thing that makes a test run again", async () => {
    let scripts = 0;
    const countingHost = vmHost(() => scripts++);
    const { passed } = await runHere(buggy(""), ["bounds.js"], countingHost);
    // One more script checks that the polyfill loads.
    assert.deepEqual([passed, scripts], [6, 7]);
  });

  it("has the call under its message, and nothing else from the second run", async () => {
    const args = ["--engine", "node", "--polyfill", fileWith(buggy("return 7")), "within"];
    assert.match((await test262(args)).stdout, /got 7\n {2}Math\.clamp\(5, 1, 10\)\n {2}npm run/);
    const [{ call, output }] = (await test262Json(...args)).runs[0].failures;
    assert.equal(call, "Math.clamp(5, 1, 10)");
    assert.match(output, /^\S+ threw Test262Error: a positive value: expected 5, got 7\s*$/);
  });

  it("says so under a call that is right when it is typed as shown", async () => {
    const args = ["--engine", "node", "--polyfill", fileWith(buggy("Math.min(value)")), "globals"];
    assert.match(
      (await test262(args)).stdout,
      /\(-0, 0, 10\)\n {2}This call is right when it is typed as shown/,
    );
  });

  // prettier-ignore
  for (const [file, bug, message] of [
    ["independent-of-globals", "Object.is(value)", /below min.* threw while other built-ins were replaced: Test262Error: is was called$/],
    ["independent-of-globals", "if (min === null) throw undefined", /above max: Math\.clamp threw: undefined$/],
    ["independent-of-globals", `throw new RangeError("always")`, /below min: Math\.clamp threw: RangeError: always$/],
    ["independent-of-globals", `if (value === "5") throw new RangeError("why")`, /string: Math\.clamp threw: RangeError: why$/],
    ["independent-of-globals", "Object.is(value); return 7", /below min: expected 0, got 7$/],
    // These functions capture a built-in at their first call, which an earlier call would hide.
    ["independent-of-globals", "(right.min = right.min || Math.min)(value)", /below min.* threw while other built-ins were replaced/],
    ["independent-of-globals", "(right.is = right.is || Object.is)(value)", /below min: Math\.clamp threw: Test262Error: is was called$/],
    ["independent-of-globals", `if (value === "5") throw new TypeError()`, /string.* threw while .*: TypeError was called$/],
    ["independent-of-globals", `if (value === "5") return 5`, /string.*: expected true, got false$/],
    ["extra-arguments", `if (arguments.length > 3) throw new TypeError("why")`, /fourth argument.*: TypeError: why/],
    ["extra-arguments", `throw new TypeError("always")`, /^(?!.*fourth).*always/],
  ]) {
    it(`of ${file}.js says what happened, given ${bug}`, async () =>
      assert.match((await runHere(buggy(bug), [`${file}.js`])).failures[0].message, message));
  }
});
