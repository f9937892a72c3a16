import assert from "node:assert/strict";
import fc from "fast-check";
import { parseLiteral, show } from "../literals.ts";

describe("literals", () => {
  it("are read in each of their spellings", () => {
    // prettier-ignore
    const spellings = {
      " 5 ": 5, "+5": 5, "-0": -0, "−1e−3": -0.001, ".5": 0.5, "5.": 5, "1_000": 1000, "-0xFF": -255,
      "0b11": 3, "-∞": -Infinity, "1e999": Infinity, "-0x10n": -16n, "'a\"b'": 'a"b', "'it\\'s'": "it's",
      "“5”": "5", '""': "", '"a−b\\\\"': "a−b\\",
    };
    for (const [text, value] of Object.entries(spellings))
      assert.equal(parseLiteral(text), value, text);
  });

  it("do not include expressions or near misses", () => {
    // prettier-ignore
    const texts = [
      "", "-", "--1", "1+1", "1,5", "010", "1__0", "1_e5", "1.5n", "n", "nan", "infinity", "alert(1)",
      "`a`", '"a', "'a'+'b'", '"a"+"b"', "toString",
    ];
    for (const text of texts) assert.throws(() => parseLiteral(text), SyntaxError, text);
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
