import assert from "node:assert/strict";
import fc from "fast-check";
import { show } from "../../show.ts";
import { parseLiteral } from "../literals.ts";

describe("literals", () => {
  it("are read in each of their spellings", () => {
    // prettier-ignore
    const spellings = {
      " 5 ": 5, "+5": 5, "-0": -0, "−1e−3": -0.001, ".5": 0.5, "5.": 5, "1_000": 1000, "-0xFF": -255,
      "0b11": 3, "-∞": -Infinity, "1e999": Infinity, "-0x10n": -16n, "'a\"b'": 'a"b', "'it\\'s'": "it's",
      "“5”": "5", '""': "", '"a−b\\\\"': "a−b\\", "–5": -5,
    };
    for (const [text, value] of Object.entries(spellings))
      assert.equal(parseLiteral(text), value, text);
  });

  it("do not include expressions or near misses, and the error says what to write", () => {
    // prettier-ignore
    for (const [message, ...texts] of [
      [/with a point, and leave out commas/, "1,5", "1,000", "–0,5", ",5"],
      [/Write NaN$/, "nan"], [/Write null$/, "Null"], [/Write -?Infinity$/, "infinity", "-INFINITY"],
      [/Write a number.* BigInt/, "", "-", "--1", "1+1", "010", "1__0", "1_e5", "1.5n", "n", "alert(1)",
        "`a`", '"a', "'a'+'b'", '"a"+"b"', "toString", "{}", "[1,2]", "-Null"],
    ]) {
      for (const text of texts) assert.throws(() => parseLiteral(text), { name: "SyntaxError", message }, text);
    }
  });

  it("survive being shown and read again", () => {
    const literal = fc.oneof(
      fc.double(),
      fc.bigInt(),
      fc.string(),
      fc.constantFrom(null, undefined, true),
    );
    const property = fc.property(literal, (value) => Object.is(parseLiteral(show(value)), value));
    fc.assert(property, { seed: 262, numRuns: 2000 });
  });
});
