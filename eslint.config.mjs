import path from "node:path";
import js from "@eslint/js";
import { defineConfig, includeIgnoreFile } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const readonly = (...names) => Object.fromEntries(names.map((name) => [name, "readonly"]));

export default defineConfig(
  includeIgnoreFile(path.join(import.meta.dirname, ".gitignore")),
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-eval": "error", "no-new-func": "error" } },
  {
    files: ["**/*.{ts,mts,cts}"],
    extends: [typescript.configs.strict],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    // The interpreter imports from the runner, so an import the other way would make a cycle.
    files: ["scripts/conformance/*.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: ["**/interpreter/*"] }] },
  },
  {
    files: ["**/*.{mjs,cjs}"],
    languageOptions: { globals: { ...globals.node, ...globals.mocha } },
  },
  {
    // The end-to-end tests contain functions that are sent to a browser to run.
    files: ["**/*.e2e.mjs"],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ["test262/**/*.js"],
    languageOptions: { ecmaVersion: 5, sourceType: "script" },
  },
  {
    files: ["test262/harness/*.js"],
    languageOptions: { globals: readonly("assert", "print", "Test262Error", "Reflect") },
    rules: {
      "no-redeclare": ["error", { builtinGlobals: false }],
      // ES5 has no catch without a binding.
      "no-unused-vars": ["error", { caughtErrors: "none" }],
    },
  },
  {
    files: ["test262/{test,hot}/**/*.js"],
    languageOptions: {
      globals: {
        ...readonly("assert", "compareArray", "isConstructor", "NaNs", "verifyProperty"),
        ...readonly("$262", "BigInt", "Proxy", "Reflect", "Symbol", "Test262Error"),
      },
    },
  },
);
