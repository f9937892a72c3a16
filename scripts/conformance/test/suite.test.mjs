import assert from "node:assert/strict";
import { fromRoot } from "../../paths.ts";
import { outputOf } from "../../test-support.mjs";
import { execute } from "../execute.ts";
import { expectedFailures } from "../expected-failures.ts";
import { featureChecks } from "../probe.ts";
import { loadSuite, readHarness } from "../suite.ts";
import { vmHost } from "../vm-host.ts";

const tests = await loadSuite();
const files = tests.filter(({ mode }) => mode === "sloppy");

describe("each test262 file", () => {
  const eachFile = (title, check) =>
    it(title, async () => {
      for (const test of files) assert(await check(test), test.file);
    });

  it("runs once sloppy and once strict", () => assert.equal(tests.length, files.length * 2));

  eachFile("has upstream's header", ({ body }) =>
    /^\/\/ Copyright \(C\) 2026 The math-clamp authors\. All rights reserved\.\n\/\/ This code is governed by the BSD license found in the LICENSE file\.\n\n\/\*---\nesid: sec-math\.clamp\ndescription: .+\n(includes: \[.+\]\n)?features: \[Math\.clamp.*\]\n---\*\//.test(
      body,
    ),
  );

  eachFile("includes exactly the harness files that it uses", ({ attrs, body }) => {
    const needed = Object.entries({
      "propertyHelper.js": "verifyProperty(",
      "isConstructor.js": "isConstructor(",
    })
      .filter(([, call]) => body.includes(call))
      .map(([file]) => file);
    return attrs.includes.join() === needed.join();
  });

  eachFile("names exactly the features that it uses", ({ attrs, body }) => {
    const signs = { "Reflect.construct": "isConstructor(", "cross-realm": "createRealm(" };
    const code = body.slice(body.indexOf("---*/"));
    const used = Object.keys(featureChecks).filter(
      (name) => name === "Math.clamp" || code.includes(signs[name] ?? name),
    );
    return attrs.features.join() === used.join();
  });

  eachFile(
    "fails where the function is missing",
    async (test) => (await execute(vmHost(), test)).failure,
  );

  it("passes under the stock test262-harness command", () => {
    const output = outputOf(fromRoot("node_modules/.bin/test262-harness"), [
      ...["--test262-dir", "test262", "--prelude", "dist/math-clamp.min.js", "--threads", "2"],
      // Its prelude does not reach new realms, and its IsHTMLDDA on Node is an ordinary function.
      ...[
        "--features-exclude",
        "cross-realm,IsHTMLDDA",
        "test262/test/**/*.js",
        "--error-for-failures",
      ],
    ]);
    assert.match(output, new RegExp(`^${tests.length - 4} passed\n0 failed`, "m"));
  });
});

it("each expected failure names a test262 file", () => {
  for (const { file } of expectedFailures)
    assert(
      files.some((test) => test.file.endsWith(`/${file}`)),
      file,
    );
});

describe("the harness", () => {
  const preamble = readHarness(["propertyHelper.js", "isConstructor.js"]);
  const failureOf = async (body) => (await execute(vmHost(), { preamble, body })).failure;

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
    [`assert.throws(TypeError, undefined)`, "assert.throws needs a function to call"],
    [`verifyProperty({}, "a", {})`, "a is an own property: expected anything but undefined"],
    [
      `verifyProperty({ a: 1 }, "a", { enumerable: false })`,
      "enumerable in the descriptor of a: expected false, got true",
    ],
    [
      `verifyProperty(new Proxy({ a: 1 }, { set: () => true }), "a", {})`,
      "a behaves as writable: expected true, got false",
    ],
    [`assert(isConstructor(function () {}) && !isConstructor(() => {}))`, undefined],
  ]) {
    it(`${failure ? "fails" : "passes"} ${body}`, async () =>
      assert.equal(await failureOf(body), failure));
  }
});
