import assert from "node:assert/strict";
import { readFromDisk } from "../../paths.ts";
import { replaced } from "../../../test/support/files.mjs";
import { readMetadata } from "../metadata.ts";
import { featuresFault, headerFault, includesFault, leastIntegerFault } from "./format.mjs";

const model = readFromDisk("test262/test/built-ins/Math/clamp/within-bounds.js");
const plain = "features: [Math.clamp]";

function faultsOf(body) {
  const test = { body, attrs: readMetadata("new.js", body) };
  return [headerFault, includesFault, featuresFault, leastIntegerFault]
    .map((check) => check(test))
    .filter(Boolean);
}

describe("the check of a new test262 file", () => {
  for (const [lists, code, ...faults] of [
    [`includes: [compareArray.js]\n${plain}`, "assert.compareArray([], []);"],
    [plain, "assert.compareArray([], []);"],
    [`includes: [propertyHelper.js, nans.js]\n${plain}`, "verifyProperty(NaNs);"],
    [`includes: [nans.js, propertyHelper.js]\n${plain}`, "verifyProperty(NaNs);"],
    ["features: [Math.clamp, Object.is, Symbol]", "Object.is(Symbol(), 0);"],
    ["features: [Math.clamp, Symbol, Object.is]", "Object.is(Symbol(), 0);"],
    ["features: [Math.clamp, Reflect.construct]", "Reflect.construct(Object, []);"],
    [plain, "// This needs no BigInt and no NaNs."],
    [plain, `assert(true, "two NaNs, \\"a Symbol\\" and -2147483648"); assert(true, 'no BigInt');`],
    [plain, "var twoNaNs, isSymbol, BigIntLike;"],
    [plain, `f("it's", Symbol(), "it's");`, "Symbol is missing from features"],
    [plain, "f(-2147483648 | 0); /* -2147483648 */"],
    [plain, "f(-2147483648);", "it has a bare -2147483648"],
    [`includes: [compareArray.js]\n${plain}`, "", "compareArray.js is extra in includes"],
    [plain, "NaNs[0];", "nans.js is missing from includes"],
    [
      "features: [Math.clamp, Proxy]",
      "Symbol();",
      "Symbol is missing from features, and Proxy is extra in features",
    ],
    ["features: [Math.clamp, Temporal]", "Temporal.Now;", "Temporal is extra in features"],
    ["features: [Math.clamp, Symbol, Symbol]", "Symbol();", "Symbol is extra in features"],
    [
      "features: [Symbol, Math.clamp]",
      "Symbol();",
      `the header has "features: [Symbol, Math.clamp]" where it needs "features: [Math.clamp, …]"`,
    ],
    [`${plain}\ninfo: more`, "", `the header has "info: more" where it needs "---*/"`],
  ]) {
    it(`${faults.length > 0 ? "rejects" : "accepts"} ${JSON.stringify(lists)} ${code}`, () =>
      assert.deepEqual(faultsOf(replaced(model, plain, lists) + code), faults));
  }

  it("accepts any copyright year, but needs one", () => {
    assert.deepEqual(faultsOf(replaced(model, "2026", "2031")), []);
    assert.match(faultsOf(replaced(model, "2026 ", ""))[0], /needs "\/\/ Copyright \(C\) YEAR The/);
  });

  it("accepts CRLF, which git turns into LF", () =>
    assert.deepEqual(faultsOf(model.replaceAll("\n", "\r\n")), []));
});
