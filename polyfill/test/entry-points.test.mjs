import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import { Linter } from "eslint";
import defaultExport, { clamp } from "math-clamp";
import { fromRoot, readFromDisk } from "../../scripts/paths.ts";
import { outputOf } from "../../test/support/commands.mjs";

const require = createRequire(import.meta.url);
const evaluate = (code, ...flags) => outputOf(process.execPath, [...flags, "-e", code]);

describe("entry points", () => {
  it("give one implementation, however it is loaded", () => {
    assert.equal(clamp(15, null, 10), 10);
    assert.equal(defaultExport, clamp);
    assert.equal(require("math-clamp").clamp, clamp);
    assert.equal(require("math-clamp").default, clamp);
    assert.equal(require("math-clamp/implementation"), clamp);
    assert.equal(require("math-clamp/polyfill")(), clamp);
  });

  for (const entry of fs.readdirSync(fromRoot("dist/esm")).filter((name) => name.endsWith(".js"))) {
    it(`${entry} has no syntax newer than ES2015`, () => {
      const config = { languageOptions: { ecmaVersion: 2015 } };
      for (const file of [entry, `dist/esm/${entry}`]) {
        const messages = new Linter().verify(readFromDisk(file), config, {
          allowInlineConfig: false,
        });
        assert.deepEqual(messages, [], file);
      }
    });
  }

  for (const entry of ["implementation", "polyfill", "shim"]) {
    it(`${entry} is the same from import, require and its file path`, async () => {
      const required = require(`math-clamp/${entry}`);
      assert.equal(typeof required, "function");
      assert.equal((await import(`math-clamp/${entry}`)).default, required);
      assert.equal(require(`../../${entry}.js`), required);
    });
  }

  it("make the main entry callable from require", () => {
    assert.equal(require("math-clamp")(15, null, 10), 10);
    assert.throws(() => require("math-clamp")("15"), TypeError);
    assert.equal(require("../../index.js").clamp, clamp);
  });

  it("leave the function with no own property but length and name", () => {
    require("math-clamp");
    assert.deepEqual(Reflect.ownKeys(clamp), ["length", "name"]);
  });

  for (const load of ["require", "await import"]) {
    const inModule = (code) => evaluate(`(async () => { ${code} })()`);

    it(`touch no global under ${load}, except for auto`, () => {
      const output = inModule(`
        const state = () => [globalThis, Math, Number.prototype].flatMap(Object.getOwnPropertyNames).join();
        const before = state();
        for (const entry of ["", "/implementation", "/polyfill", "/shim", "/ordered"]) ${load}("math-clamp" + entry);
        console.log(state() === before);
        ${load}("math-clamp/auto");
        console.log(Math.clamp === require("math-clamp").clamp);`);
      assert.equal(output, "true\ntrue");
    });
  }

  for (const entry of ["auto", "dist/math-clamp.min.js", "dist/math-clamp.es5.js"]) {
    it(`${entry} installs where eval and Function are forbidden`, () => {
      const code = `require("math-clamp/${entry}"); console.log(Math.clamp(15, null, 10))`;
      assert.equal(evaluate(code, "--disallow-code-generation-from-strings"), "10");
    });
  }

  it("offer the plain import under frozen intrinsics, where auto says to use it", () => {
    const output = evaluate(
      `console.log(require("math-clamp").clamp(15, null, 10));
       try { require("math-clamp/auto"); } catch (error) { console.log(error.message); }`,
      "--frozen-intrinsics",
      "--no-warnings",
    );
    assert.match(output, /^10\n.*Math is frozen.*import \{ clamp \} from "math-clamp"`$/);
  });

  it("let shim() work after other built-ins were replaced", () => {
    const output = evaluate(`
      const shim = require("math-clamp/shim"), { clamp } = require("math-clamp");
      const math = Math, write = require("fs").writeSync, exit = process.reallyExit;
      const broken = () => { throw "a replaced built-in was called"; };
      Math.clamp = (value, min, max) => (value < min ? min : value > max ? max : value);
      Math.min = Math.max = Object.defineProperty = Object.is = Array.prototype.every = broken;
      Function.prototype.call = Function.prototype.apply = Array.prototype[Symbol.iterator] = broken;
      globalThis.Math = globalThis.TypeError = undefined;
      write(1, "" + (shim() === clamp && shim() === math.clamp));
      exit(0);`);
    assert.equal(output, "true");
  });
});
