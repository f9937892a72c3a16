import assert from "node:assert/strict";
import fs from "node:fs";
import ts from "typescript";
import { checkTypes, typeTests } from "../../../polyfill/test/types/check.mjs";
import { requireEngine } from "../../conformance/locate.ts";
import { fromRoot } from "../../paths.ts";
import { installSidePackages } from "../../side-packages.ts";
import { copyOfProject, fileWith, outputOf, pack, projectWith } from "../../test-support.mjs";
import { bundlersFrom } from "./bundlers.mjs";
import { expected, programs } from "./programs.mjs";

const tools = fromRoot("scripts/consumers/tools");
const tool = (name) => `${tools}/node_modules/${name}`;

/** How many functions a bundle's functions create when called, the wrappers that run once aside. */
function closuresPerCall(node, isInFunction = false) {
  const isFunction = ts.isFunctionLike(node) && node.parameters.length > 0;
  let count = isFunction && isInFunction ? 1 : 0;
  node.forEachChild((child) => void (count += closuresPerCall(child, isInFunction || isFunction)));
  return count;
}

describe("the packed tarball", function () {
  this.timeout(600_000);
  let cwd, requireTool, bundlers;
  before(() => {
    requireTool = installSidePackages(tools);
    bundlers = bundlersFrom(requireTool);
    cwd = projectWith(programs);
  });

  for (const [engine, ...args] of [["node"], ["bun"], ["deno", "run", "--allow-read"]]) {
    for (const file of ["app.mjs", "app.cjs", "mixed.mjs"]) {
      it(`runs ${file} on ${engine}`, () => {
        const { path, env } = requireEngine(engine);
        const options = { cwd, env: { ...process.env, ...env } };
        assert.equal(outputOf(path, [...args, file], options), expected);
      });
    }
  }

  // A bundle runs in another folder, where nothing is installed.
  const outputOfBundle = (code, ...args) => outputOf("node", [fileWith(code), ...args]);

  for (const name of ["esbuild", "webpack", "webpack and Terser", "Vite"]) {
    describe(`built by ${name}`, () => {
      for (const file of ["app.mjs", "app.cjs", "mixed.mjs"]) {
        it(`runs ${file}`, async () =>
          assert.equal(outputOfBundle(await bundlers[name](cwd, file)), expected));
      }

      it("keeps the auto import", async () =>
        assert.equal(outputOfBundle(await bundlers[name](cwd, "auto-only.mjs")), "10"));

      it("has no shim in the plain import, and makes no closure per call", async () => {
        const code = await bundlers[name](cwd, "plain-only.mjs");
        assert.equal(outputOfBundle(code, "15"), "10");
        assert.doesNotMatch(code, /cannot be installed/);
        // A helper that a minifier has inlined as a closure is 100 times slower on JavaScriptCore.
        assert.equal(
          closuresPerCall(ts.createSourceFile("", code, ts.ScriptTarget.Latest)),
          0,
          code,
        );
      });
    });
  }

  it("runs app.cjs built by Browserify", async () =>
    assert.equal(outputOfBundle(await bundlers.Browserify(cwd, "app.cjs")), expected));

  it("runs app.cjs under Jest", () => {
    fs.writeFileSync(
      `${cwd}/app.test.js`,
      `test("app", () => {
        const log = jest.spyOn(console, "log").mockImplementation();
        require("./app.cjs");
        expect(log).toHaveBeenCalledWith(${JSON.stringify(expected)});
      });`,
    );
    outputOf(tool(".bin/jest"), ["--cacheDirectory", `${cwd}/cache`], { cwd });
  });

  for (const [compiler, extension, module, resolution] of [
    ["typescript5", "ts", "commonjs", "node10"],
    ["typescript", "mts", "nodenext", "nodenext"],
    ["typescript", "cts", "nodenext", "nodenext"],
    ["typescript", "ts", "esnext", "bundler"],
  ]) {
    for (const name of typeTests) {
      it(`type-checks ${name}.${extension} with ${compiler} and ${resolution}`, () => {
        const options = ["--module", module, "--moduleResolution", resolution, "--esModuleInterop"];
        checkTypes(cwd, tool(`${compiler}/bin/tsc`), name, extension, options);
      });
    }
  }

  it("satisfies are-the-types-wrong", () =>
    assert.match(outputOf(tool(".bin/attw"), [pack().tarball]), /No problems found/));

  // The es-shim checker takes no conditions in "exports" unless they are in an array.
  it("satisfies publint, apart from its advice against arrays", async () => {
    const { publint } = requireTool("publint");
    const tarball = new Uint8Array(fs.readFileSync(pack().tarball)).buffer;
    const { messages } = await publint({ pack: { tarball } });
    assert.deepEqual(
      new Set(messages.map(({ code }) => code)),
      new Set(["EXPORTS_FALLBACK_ARRAY_USE"]),
    );
  });

  describe("under SES", () => {
    const outputWithSes = (code) =>
      outputOf("node", ["--input-type=module", "--require", tool("ses"), "-e", code], { cwd });
    const load = `const { clamp } = await import("math-clamp");`;
    const use = `try { clamp("15") } catch (error) {
      console.log(clamp(15, null, 10), error instanceof TypeError, Object.isFrozen(Math));
    }`;

    it("imports before lockdown()", () =>
      assert.equal(outputWithSes(`${load} lockdown(); ${use}`), "10 true true"));

    it("imports after lockdown()", () =>
      assert.equal(outputWithSes(`lockdown(); ${load} ${use}`), "10 true true"));

    it("is told by auto to use the plain import", () =>
      assert.match(
        outputWithSes(
          `lockdown(); await import("math-clamp/auto").catch((e) => console.log(e.message))`,
        ),
        /Math is frozen.*import \{ clamp \}/,
      ));
  });
});

describe("a git URL", function () {
  this.timeout(600_000);

  it("installs, and builds the package as it does", () => {
    const repository = copyOfProject();
    fs.unlinkSync(`${repository}/node_modules`);
    const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
    for (const args of [["init"], ["add", "."], [...identity, "commit", "--message", "Copy"]]) {
      outputOf("git", args, { cwd: repository });
    }
    const cwd = projectWith(programs, `git+file://${repository}`);
    assert.equal(outputOf("node", ["mixed.mjs"], { cwd }), expected);
  });
});
