import assert from "node:assert/strict";
import { installSidePackages } from "../side-packages.ts";
import { outputOf } from "../../test/support/commands.mjs";
import { folderWith } from "../../test/support/files.mjs";

it("a side manifest's tools are installed even under NODE_ENV=production", () => {
  const cwd = folderWith({
    "package.json": `{ "devDependencies": { "tool": "file:tool" } }`,
    ".npmrc": "install-links=true",
    "tool/package.json": `{ "name": "tool", "version": "1.0.0" }`,
    "tool/index.js": `module.exports = "loaded";`,
  });
  outputOf("npm", ["install", "--package-lock-only"], { cwd });
  const { env } = process;
  process.env = { ...env, NODE_ENV: "production" };
  try {
    assert.equal(installSidePackages(cwd)("tool"), "loaded");
  } finally {
    process.env = env;
  }
});
