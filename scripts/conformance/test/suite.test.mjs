import assert from "node:assert/strict";
import { execute } from "../execute.ts";
import { expectedFailures } from "../expected-failures.ts";
import { readOwnPolyfill } from "../polyfills.ts";
import { loadSuite } from "../suite.ts";
import { vmHost } from "../../engines/vm-host.ts";
import { featuresFault, headerFault, includesFault, leastIntegerFault } from "./format.mjs";

const tests = loadSuite();
const files = tests.filter(({ mode }) => mode === "sloppy");

const onExtraArguments = (statement) => `Math.clamp = new Proxy(Math.clamp, {
  apply(clamp, self, args) { if (args.length > 3) { ${statement}; } return clamp(...args); },
});`;
const failureOf = async (test, change) =>
  (await execute(vmHost(), test, { polyfill: readOwnPolyfill().source + change })).failure;

describe("each test262 file", () => {
  /** `faultOf` returns what is wrong with a file, or a falsy value if nothing is. */
  const eachFile = (title, faultOf) =>
    it(title, async () => {
      for (const test of files) {
        const fault = await faultOf(test);
        if (fault) assert.fail(`${test.file}: ${fault}`);
      }
    });

  it("runs once sloppy and once strict", () => assert.equal(tests.length, files.length * 2));

  eachFile("has upstream's header", headerFault);
  eachFile("includes exactly the harness files that it uses", includesFault);
  eachFile("names exactly the features that it uses", featuresFault);
  eachFile("writes the least 32-bit integer with | 0", leastIntegerFault);

  eachFile(
    "fails where the function is missing",
    async (test) => !(await execute(vmHost(), test)).failure && "it passes without Math.clamp",
  );

  for (const [liberty, change] of Object.entries({
    "gives extra arguments a meaning": onExtraArguments("return 42"),
    "wants an object as its extra argument": onExtraArguments(
      `if (Object(args[3]) !== args[3]) throw new TypeError()`,
    ),
    "refuses extra arguments with a RangeError": onExtraArguments("throw new RangeError()"),
    "has a property of its own": "Math.clamp.extension = 1;",
    "compiles no strings": `Function = new Proxy(Function, { apply() { throw new EvalError(); } });`,
  })) {
    eachFile(`passes on an engine that ${liberty}`, (test) => failureOf(test, change));
  }

  it("but one passes where the presence of an extra argument is a TypeError", async () => {
    const change = onExtraArguments("throw new TypeError()");
    const failed = [];
    for (const test of files) if (await failureOf(test, change)) failed.push(test.file);
    assert.deepEqual(failed, ["test/built-ins/Math/clamp/extra-arguments.js"]);
  });
});

it("each expected failure names a test262 file", () => {
  for (const { file } of expectedFailures)
    assert(
      files.some((test) => test.file.endsWith(`/${file}`)),
      file,
    );
});
