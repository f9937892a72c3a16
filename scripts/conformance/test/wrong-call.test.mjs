// Tests that a failure names the call that went wrong, and never a sound one.

import assert from "node:assert/strict";
import { fileWith } from "../../../test/support/files.mjs";
import { vmHost } from "../../engines/vm-host.ts";
import { buggy, runHere, test262, test262Json } from "./support.mjs";

describe("a failure", () => {
  // prettier-ignore
  for (const [file, bug, call] of [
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
    // This file makes four calls before its first assertion.
    ["independent-of-globals", "if (min === null) return 0", "Math.clamp(15, null, 10)"],
    ["this-ignored", "if (this === 7) return 0", "Math.clamp.call(7, 5, 0, 10)"],
    // In these files, every call gives the right result or error.
    ["length", "", undefined],
    ["new-throws", "return 7", undefined],
    ["no-coercion", "value.valueOf", undefined],
  ]) {
    it(`of ${file}.js names ${call ?? "no call"}`, async () => {
      const { failures } = await runHere(buggy(bug), [`${file}.js`]);
      assert.deepEqual(failures.map((failure) => failure.call), [call, call]);
    });
  }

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
});
