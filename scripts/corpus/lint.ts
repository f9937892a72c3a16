import { createRequire } from "node:module";
import { Linter } from "eslint";
import typescript from "typescript-eslint";
import type Plugin from "../../eslint-plugin/src/index.ts";
import { fromRoot } from "../paths.ts";

const plugin: typeof Plugin = createRequire(fromRoot("package.json"))("math-clamp/eslint-plugin");
const linter = new Linter();

// This selector matches a Math.min call directly inside Math.max, or the reverse, by syntax alone.
// It gives a count of possible clamps that does not depend on the plugin's own logic.
const call = (name: string): string =>
  `CallExpression[callee.object.name="Math"][callee.property.name="${name}"][arguments.length=2]`;
const nestedCalls = `${call("min")}:has(> ${call("max")}), ${call("max")}:has(> ${call("min")})`;

const config: Linter.Config[] = [
  plugin.configs.recommended,
  {
    settings: { "math-clamp": { installed: true } },
    linterOptions: { noInlineConfig: true },
    rules: { "no-restricted-syntax": ["warn", nestedCalls] },
  },
  { files: ["**/*.ts"], languageOptions: { parser: typescript.parser } },
];

export interface Findings {
  /** The nested Math.min and Math.max calls that the selector above matched. */
  nested: Linter.LintMessage[];
  /** The reports of the prefer-math-clamp rule. */
  clamps: Linter.LintMessage[];
  /** The reports of the no-broken-clamp rule, and syntax errors before or after a suggestion. */
  alarms: Linter.LintMessage[];
}

export function lintFile(name: string, text: string): Findings {
  const messages = linter.verify(text, config, name);
  const from = (rule: string): Linter.LintMessage[] =>
    messages.filter(({ ruleId }) => ruleId === rule);
  const clamps = from("math-clamp/prefer-math-clamp");
  const afterSuggestions = clamps
    .flatMap(({ suggestions = [] }) => suggestions)
    .map(({ fix }) => text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]))
    .flatMap((rewritten) => linter.verify(rewritten, config, name));
  return {
    nested: from("no-restricted-syntax"),
    clamps,
    alarms: [
      ...from("math-clamp/no-broken-clamp"),
      ...[...messages, ...afterSuggestions].filter(({ fatal }) => fatal),
    ],
  };
}
