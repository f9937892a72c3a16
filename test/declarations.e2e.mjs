// With --declaration, TypeScript has to write down every type that a library exports. That fails if
// it can neither spell out one of this package's types nor name it by a public path.

import assert from "node:assert/strict";
import fs from "node:fs";
import { fromRoot } from "../scripts/paths.ts";
import { outputOf } from "./support/commands.mjs";
import { folderWith } from "./support/files.mjs";
import { projectWith } from "./support/project.mjs";
import { tool } from "./support/tools.mjs";

const compilers = {
  "5.0": tool("typescript5.0"),
  5.9: tool("typescript5"),
  6: fromRoot("node_modules/typescript"),
  7: tool("typescript"),
};
const options = "--strict --declaration --module node16 --target es2020 --lib es2020".split(" ");

const utils = `import { clampMagnitude, max, median, min, range } from "math-clamp/ordered";
  export const utils = { clampMagnitude, max, median, min, range };`;

describe("a library that publishes its types", () => {
  let cwd;
  before(() => {
    cwd = projectWith({ "utils.mts": utils, "utils.cts": utils });
    fs.cpSync(fromRoot("test/released/library"), cwd, { recursive: true });
  });

  for (const [version, compiler] of Object.entries(compilers)) {
    it(`compiles with TypeScript ${version}, and names no internal path`, () => {
      const outDir = folderWith();
      const sources = fs.readdirSync(cwd).filter((name) => /\.[cm]ts$/.test(name));
      outputOf("node", [`${compiler}/bin/tsc`, ...options, "--outDir", outDir, ...sources], {
        cwd,
      });
      for (const source of sources) {
        const declarations = fs.readFileSync(`${outDir}/${source.replace(".", ".d.")}`, "utf8");
        assert.doesNotMatch(declarations, /node_modules|math-clamp\/(dist|internal)/);
      }
    });
  }
});
