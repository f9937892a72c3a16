import assert from "node:assert/strict";
import fs from "node:fs";
import { checkTypes, typeTests } from "../polyfill/test/types/check.mjs";
import { requireEngine } from "../scripts/engines/locate.ts";
import { outputOf } from "./support/commands.mjs";
import { editFile, folderWith } from "./support/files.mjs";
import { projectWith, tarball } from "./support/project.mjs";
import { expected, programs } from "./support/programs.mjs";
import { requireTool, tool } from "./support/tools.mjs";

describe("the packed tarball", function () {
  this.timeout(600_000);
  let cwd;
  before(() => (cwd = projectWith(programs)));

  for (const [engine, ...args] of [["node"], ["bun"], ["deno", "run", "--allow-read"]]) {
    for (const file of ["app.mjs", "app.cjs", "mixed.mjs"]) {
      it(`runs ${file} on ${engine}`, () => {
        const { path, env } = requireEngine(engine);
        const options = { cwd, env: { ...process.env, ...env } };
        assert.equal(outputOf(path, [...args, file], options), expected);
      });
    }
  }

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
    ["typescript", "ts", "preserve", "bundler"],
  ]) {
    for (const name of typeTests) {
      it(`type-checks ${name}.${extension} with ${compiler} and ${resolution}`, () => {
        const options = ["--module", module, "--moduleResolution", resolution, "--esModuleInterop"];
        checkTypes(cwd, tool(`${compiler}/bin/tsc`), name, [extension], options);
      });
    }
  }

  it("satisfies are-the-types-wrong", () =>
    assert.match(outputOf(tool(".bin/attw"), [tarball]), /No problems found/));

  it("leaves publint nothing to say", async () => {
    const pack = { tarball: new Uint8Array(fs.readFileSync(tarball)).buffer };
    const { messages } = await requireTool("publint").publint({ pack, strict: true });
    assert.deepEqual(messages, []);
  });

  it("behaves as the es-shim API checker demands", () => {
    const copy = folderWith();
    fs.cpSync(`${cwd}/node_modules/math-clamp`, copy, { recursive: true });
    // The checker wants the export conditions in package.json to be in arrays, which publint
    // rejects. So this copy hides "exports" from the checker, which loads the files by path.
    editFile(`${copy}/package.json`, `"exports"`, `"unchecked"`);
    // The checker's argument parser needs Object.groupBy and Set methods, which Node 20 lacks.
    const args = ["--require", tool("core-js/stable"), tool("@es-shims/api/api.mjs")];
    assert.match(outputOf("node", args, { cwd: copy }), /^# ok$/m);
  });

  describe("beside the real core-js", () => {
    const oursIsLast = (...modules) => {
      const loads = modules.map((name) => `require(${JSON.stringify(name)});`).join("");
      const code = `${loads} Math.clamp === require("math-clamp").clamp`;
      return outputOf("node", ["-p", code], { cwd }) === "true";
    };

    for (const entry of ["", "/full", "/features", "/proposals", "/stage", "/stage/1"]) {
      it(`replaces the function of core-js${entry}`, () =>
        assert(oursIsLast(tool(`core-js${entry}`), "math-clamp/auto")));
      it(`is overwritten by a later core-js${entry}`, () =>
        assert(!oursIsLast("math-clamp/auto", tool(`core-js${entry}`))));
    }
    for (const entry of ["/stable", "/actual", "/es"]) {
      it(`survives a later core-js${entry}`, () =>
        assert(oursIsLast("math-clamp/auto", tool(`core-js${entry}`))));
    }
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
