import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { checkTypes, strictCheck, typeTests } from "../polyfill/test/types/check.mjs";
import { fromRoot } from "../scripts/paths.ts";
import { outputOf, run } from "./support/commands.mjs";
import { projectWith, tarball } from "./support/project.mjs";

describe("the package", () => {
  it("has under 100 kB", () => assert(fs.statSync(tarball).size < 100_000));

  describe("installed from its tarball", () => {
    const use = `console.log(Math.clamp(15, null, 10));`;
    let cwd;
    before(() => {
      cwd = projectWith({
        "app.mjs": `import "math-clamp/auto"; ${use}`,
        "app.cjs": `require("math-clamp/auto"); ${use}`,
      });
    });

    it("holds only what users need", () => {
      const files = fs.readdirSync(`${cwd}/node_modules/math-clamp`, { recursive: true });
      const expected =
        /^(dist.*|docs(.[\w-]+\.\w+)?|spec|.*\.emu|[\w-]+\.(js|d\.ts)|package\.json|(README|CHANGELOG)\.md|LICENSE)$/;
      assert.deepEqual(
        files.filter((file) => !expected.test(file)),
        [],
      );
    });

    it("brings no other package", () =>
      assert.equal(outputOf("npm", ["ls", "--all", "--parseable"], { cwd }).split("\n").length, 2));

    const readInstalled = (file) =>
      fs.readFileSync(`${cwd}/node_modules/math-clamp/${file}`, "utf8");

    it("has no script", () =>
      assert.equal(JSON.parse(readInstalled("package.json")).scripts, undefined));

    // Licence tools take a private package for the user's own code, and ignore its licence.
    it("names its licence, and is not marked as private", () => {
      const manifest = JSON.parse(readInstalled("package.json"));
      assert.deepEqual([manifest.license, manifest.private], ["BSD-3-Clause", undefined]);
    });

    // Tools that bundle types cannot read `export =`.
    it("gives an import types that have no export =", () => {
      const entries = ["", "/implementation", "/polyfill", "/shim", "/ordered"];
      fs.writeFileSync(
        `${cwd}/entry.mts`,
        entries.map((it) => `import "math-clamp${it}";`).join(""),
      );
      const args = ["--listFilesOnly", "--module", "nodenext", "entry.mts"];
      const listed = outputOf(fromRoot("node_modules/.bin/tsc"), args, { cwd });
      const files = listed.match(/(?<=node_modules\/math-clamp\/).*/g);
      assert.equal(files.length, entries.length);
      for (const file of files)
        assert.doesNotMatch(readInstalled(file), /export =|require\(/, file);
    });

    it("has the files that its README links to, and the spec", () => {
      const linked = readInstalled("README.md").match(/(?<=\]\()(?!http)[^#)]+/g);
      for (const file of [...linked, "spec.emu", "spec/math.clamp.emu", "spec/examples.emu"]) {
        assert.notEqual(readInstalled(file), "", file);
      }
    });

    it("has the section that each ESLint rule links to", () => {
      const { rules } = createRequire(`${cwd}/`)("math-clamp/eslint-plugin");
      for (const [name, { meta }] of Object.entries(rules)) {
        const url = new URL(meta.docs.url);
        assert.equal(
          url.href,
          `${pathToFileURL(`${cwd}/node_modules/math-clamp/docs/eslint-plugin.md`)}#${name}`,
        );
        assert(fs.readFileSync(url, "utf8").includes(`\n## \`${name}\`\n`), name);
      }
    });

    it("has the licences of what the ESLint plugin includes", () => {
      const plugin = readInstalled("eslint-plugin.js");
      assert.match(plugin, /includes @eslint-community\/eslint-utils:\s+MIT License/);
      assert.match(plugin, /includes eslint-visitor-keys:\s+Apache License/);
    });

    for (const file of ["app.mjs", "app.cjs"]) {
      it(`runs ${file}`, () => assert.equal(outputOf("node", [file], { cwd }), "10"));
    }

    it("leads from values with no order to compare, in the compiler's error", () => {
      const code = `import { max, median } from "math-clamp/ordered";
        max([{}, {}]); median({}, {}, {});`;
      fs.writeFileSync(`${cwd}/unordered.mts`, code);
      const args = [...strictCheck, "--module", "nodenext", "unordered.mts"];
      const { stdout } = run(fromRoot("node_modules/.bin/tsc"), args, { cwd });
      assert.equal(
        stdout.match(/parameter of type .*OneKindUnlessYouPassCompare/g)?.length,
        2,
        stdout,
      );
      assert.doesNotMatch(stdout, /Iterable<Date>/);
    });

    for (const name of typeTests) {
      it(`type-checks ${name}.mts and ${name}.cts`, () => {
        const tsc = fromRoot("node_modules/.bin/tsc");
        checkTypes(cwd, tsc, name, ["mts", "cts"], ["--module", "nodenext"]);
      });
    }
  });
});
