// An engine stores a Number as an integer or as a double, and a native function often has one path
// for each. These tests ask engines whether the suite's integers really reach the call as integers.

import assert from "node:assert/strict";
import { fileWith } from "../../../test/support/files.mjs";
import { buggy, test262Json } from "./support.mjs";

// The compilers are turned off, because they may choose to turn an integer into a double.
for (const [engine, isStoredAsInteger, ...flags] of [
  ["node", "%IsSmi(x)", "--allow-natives-syntax", "--max-opt=0"],
  ["jsc", "isInt32(x)", "--useJIT=false"],
]) {
  it(`the suite passes every 32-bit integer to ${engine} as an integer`, async () => {
    const polyfill = buggy(`for (var i = 0; i < arguments.length; i++) {
      var x = arguments[i];
      var fits = typeof x === "number" && (x | 0) === x && 1 / x !== -Infinity;
      if (fits && !${isStoredAsInteger}) throw new RangeError(x + " came as a double");
    }`);
    const { runs } = await test262Json(
      ...["--engine", engine, "--polyfill", fileWith(polyfill)],
      ...flags.map((flag) => `--engine-arg=${flag}`),
    );
    // The wrapper is an ordinary function, so the tests of the function's shape fail too.
    const doubles = runs[0].failures.filter(({ message }) => message.includes("came as a double"));
    assert.deepEqual(doubles, []);
    assert(runs[0].passed >= 40);
  });
}
