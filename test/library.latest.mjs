// Follows "In a library" in docs/usage.md, on a library of the usual kind. It has a peer dependency,
// imports a Node module, and publishes types that mention this package's types.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { strictCheck } from "../polyfill/test/types/check.mjs";
import { fromRoot, readFromDisk } from "../scripts/paths.ts";
import { outputOf, runLine } from "./support/commands.mjs";
import { folderWith } from "./support/files.mjs";
import { tarball } from "./support/project.mjs";

const [, recipe] = /## In a library.*?```sh\n(.*?)\n```/s.exec(readFromDisk("docs/usage.md"));
const { typescript } = JSON.parse(readFromDisk("package.json")).devDependencies;
const react = { react: "19.3.1", "@types/react": "19.3.4" };

const libraryFiles = {
  "package.json": JSON.stringify({
    name: "lib",
    version: "1.0.0",
    type: "module",
    files: ["dist"],
    exports: { types: "./dist/index.d.mts", default: "./dist/index.mjs" },
    peerDependencies: { react: "^19" },
    // The recipe's `npm install` keeps a version that is already listed here.
    devDependencies: { ...react, "@types/node": "20.19.43", tsdown: "0.23.9", typescript },
    // Without this, tsdown warns whenever a busy machine makes the build take a few seconds.
    tsdown: { checks: { bundlerTimings: false } },
  }),
  "tsconfig.json": `{ "compilerOptions": { "strict": true, "module": "nodenext", "types": ["node"] } }`,
  "src/index.ts": `import { existsSync } from "node:fs";
    import { clamp } from "math-clamp";
    import { range } from "math-clamp/ordered";
    export { useState } from "react";
    export { clamp };
    export const percent = range({ min: 0, max: 100 });
    export const exists = (file: string): boolean => existsSync(file);`,
};

const appFiles = {
  "package.json": JSON.stringify({ private: true, dependencies: react }),
  "app.mts": `import React from "react";
    import { clamp, exists, percent, useState } from "lib";
    const results = [clamp(15, null, 10), percent.clamp(120), exists("."), useState === React.useState];
    // These two lines are errors unless the library's types have decayed to any.
    // @ts-expect-error
    () => clamp("15");
    // @ts-expect-error
    () => percent.clamp("15");
    export default results.join();`,
};

describe("a library that follows docs/usage.md", function () {
  this.timeout(600_000);
  let warnings;
  let cwd;
  before(() => {
    const library = folderWith(libraryFiles);
    fs.copyFileSync(tarball, path.join(library, path.basename(tarball)));
    // A later release only builds and packs, and each build starts by emptying dist/.
    const lines = recipe.split("\n");
    const build = lines.find((line) => line.startsWith("npx"));
    for (const line of [...lines, build, "npm pack"]) {
      const { status, stdout, stderr } = runLine(line, { cwd: library });
      assert.equal(status, 0, `${line}\n${stdout}${stderr}`);
      // npm may warn about its own configuration, which says nothing about the build.
      if (line === build) warnings = stderr.replace(/^npm warn .*\n/gm, "");
    }
    cwd = folderWith(appFiles);
    outputOf("npm", ["install", "--no-audit", "--no-fund", `${library}/lib-1.0.0.tgz`], { cwd });
    assert(!fs.existsSync(`${cwd}/node_modules/math-clamp`));
  });

  it("builds without a warning", () => assert.equal(warnings, ""));

  it("runs where this package is missing, and shares the app's copy of React", () => {
    const printResults = ["-p", `require("./app.mts").default`];
    assert.equal(outputOf("node", printResults, { cwd }), "10,100,true,true");
  });

  it("type-checks there without skipLibCheck", () => {
    const args = [...strictCheck, "--module", "nodenext", "app.mts"];
    assert.equal(outputOf(fromRoot("node_modules/.bin/tsc"), args, { cwd }), "");
  });

  it("carries this package's licence in its second release", () =>
    assert.equal(
      fs.readFileSync(`${cwd}/node_modules/lib/dist/LICENSE-math-clamp`, "utf8"),
      readFromDisk("LICENSE"),
    ));
});
