import assert from "node:assert/strict";
import { readOwnPolyfill } from "../../conformance/polyfills.ts";
import { bundle, gzipSize, ownImports } from "../size.ts";

describe("size, minified and gzipped", () => {
  for (const [name, code, limit] of [
    ["math-clamp.min.js", () => readOwnPolyfill().source, 900],
    ["math-clamp/auto", () => bundle(ownImports["math-clamp/auto"]), 950],
    ["{ clamp }", () => bundle(ownImports["{ clamp }"]), 300],
    ["math-clamp/ordered", () => bundle(ownImports["math-clamp/ordered"]), 3200],
  ]) {
    it(`${name} has at most ${limit} bytes`, () => {
      const size = gzipSize(code());
      assert(size <= limit, `it has ${size}`);
    });
  }

  it("the plain import brings no shim", () => {
    const shim = /defineProperty|cannot be installed/;
    assert.match(bundle(ownImports["math-clamp/auto"]), shim);
    assert.doesNotMatch(bundle(ownImports["{ clamp }"]), shim);
  });

  // The name in an export's error messages shows whether that export is in a minified bundle.
  const marks = {
    range: "range: ",
    clampMagnitude: "clampMagnitude: ",
    min: '("min",',
    max: '("max",',
    minBy: '("minBy",',
    maxBy: '("maxBy",',
    median: "median: ",
  };
  const exportsIn = (code) => Object.keys(marks).filter((name) => code.includes(marks[name]));

  for (const name of Object.keys(marks)) {
    it(`${name} brings no other export of math-clamp/ordered`, () =>
      assert.deepEqual(exportsIn(bundle(`export { ${name} } from "math-clamp/ordered"`)), [name]));
  }

  it("math-clamp/ordered is in no bundle that does not use it", () => {
    assert.equal(bundle(`import "math-clamp/ordered"`, { ignoreAnnotations: true }), "");
    assert.doesNotMatch(bundle(ownImports["math-clamp/auto"]), /RangeError/);
  });
});
