import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Linter, Rule } from "eslint";
import { name, version } from "../../package.json";
import { noBrokenClamp } from "./rules/no-broken-clamp.ts";
import { preferMathClamp } from "./rules/prefer-math-clamp.ts";

interface Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<"no-broken-clamp" | "prefer-math-clamp", Rule.RuleModule>;
  configs: Record<"plainImport" | "recommended", Linter.Config>;
}

const makeConfig = (id: string, preferEntry: Linter.RuleEntry): Linter.Config => ({
  name: `math-clamp/${id}`,
  rules: { "math-clamp/no-broken-clamp": "error", "math-clamp/prefer-math-clamp": preferEntry },
});

const plugin: Plugin = {
  // ESLint uses the name and version in its cache key.
  meta: { name: `${name}/eslint-plugin`, version, namespace: "math-clamp" },
  rules: { "no-broken-clamp": noBrokenClamp, "prefer-math-clamp": preferMathClamp },
  configs: {
    plainImport: makeConfig("plainImport", ["warn", { import: true }]),
    // With only a severity here, ESLint would keep the option of an earlier config.
    recommended: makeConfig("recommended", ["warn", { import: false }]),
  },
};
for (const config of Object.values(plugin.configs)) config.plugins = { "math-clamp": plugin };

// Each rule links to its section in the docs of the installed package. The plugin is bundled into
// one file at the root of the package, so `__dirname` is that root.
const docs = pathToFileURL(path.join(__dirname, "docs/eslint-plugin.md"));
for (const [id, { meta = {} }] of Object.entries(plugin.rules)) {
  meta.docs = { ...meta.docs, recommended: true, url: `${docs}#${id}` };
}

export default plugin;
