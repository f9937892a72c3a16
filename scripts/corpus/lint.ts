import js from "@eslint/js";
import { Linter } from "eslint";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";
import plugin from "../../eslint-plugin/src/index.ts";

const linter = new Linter();

const languages: Linter.Config[] = [
  { linterOptions: { noInlineConfig: true } },
  { files: ["**/*.ts"], languageOptions: { parser: typescript.parser } },
];
const withoutPlugin = [
  ...languages,
  ...defineConfig(js.configs.recommended, {
    files: ["**/*.ts"],
    extends: [typescript.configs.recommended],
  }),
];
const withPlugin = [...withoutPlugin, plugin.configs.recommended];

// Nested calls by their spelling alone: a count that owes nothing to the plugin.
const call = (name: string): string =>
  `CallExpression[callee.object.name="Math"][callee.property.name="${name}"][arguments.length=2]`;
const nestedCalls = `${call("min")}:has(> ${call("max")}), ${call("max")}:has(> ${call("min")})`;
const scan: Linter.Config = { rules: { "no-restricted-syntax": ["warn", nestedCalls] } };

export interface Findings {
  nested: Linter.LintMessage[];
  clamps: Linter.LintMessage[];
  /** Reports of no-broken-clamp, and syntax errors before or after the fixes. */
  alarms: Linter.LintMessage[];
  milliseconds: { withPlugin: number; withoutPlugin: number };
}

export function lintFile(name: string, text: string, pluginGoesFirst: boolean): Findings {
  const timed = (config: Linter.Config[]): [Linter.LintMessage[], number] => {
    const start = performance.now();
    return [linter.verify(text, config, name), performance.now() - start];
  };
  // The second run of a file finds the caches warm, so callers alternate.
  const first = pluginGoesFirst ? timed(withPlugin) : undefined;
  const [, base] = timed(withoutPlugin);
  const [messages, total] = first ?? timed(withPlugin);

  const from = (all: Linter.LintMessage[], rule: string): Linter.LintMessage[] =>
    all.filter(({ ruleId }) => ruleId === rule);
  const clamps = from(messages, "math-clamp/prefer-math-clamp");
  const afterFixes = clamps.some(({ fix }) => fix)
    ? linter.verifyAndFix(text, [...languages, plugin.configs.recommended], name).messages
    : [];
  const scanned = text.includes("Math.min") ? linter.verify(text, [...languages, scan], name) : [];
  return {
    nested: from(scanned, "no-restricted-syntax"),
    clamps,
    alarms: [
      ...from(messages, "math-clamp/no-broken-clamp"),
      ...[...messages, ...afterFixes].filter(({ fatal }) => fatal),
    ],
    milliseconds: { withPlugin: total, withoutPlugin: base },
  };
}
