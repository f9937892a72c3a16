import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { Linter } from "eslint";
import plugin, { configs, meta, rules } from "math-clamp/eslint-plugin";

assert.equal(createRequire(import.meta.url)("math-clamp/eslint-plugin"), plugin);
assert.deepEqual([configs, meta, rules], [plugin.configs, plugin.meta, plugin.rules]);
assert.equal(configs.recommended.plugins["math-clamp"], plugin);
assert.deepEqual(configs.recommended.rules, {
  "math-clamp/no-broken-clamp": "error",
  "math-clamp/prefer-math-clamp": "warn",
});

const linter = new Linter();
const sound = "export const f = (a) => Math.max(0, Math.min(1, a / 2));";
const reports = linter.verify(`${sound} Math.min(0, Math.max(9, x));`, configs.recommended);
assert.deepEqual(
  reports.map(({ ruleId, severity }) => [ruleId, severity]),
  [
    ["math-clamp/prefer-math-clamp", 1],
    ["math-clamp/no-broken-clamp", 2],
  ],
);

const fixed = (...config) => linter.verifyAndFix(sound, config).output;
const prefer = (...setting) => ({ rules: { "math-clamp/prefer-math-clamp": setting } });
assert.match(
  fixed({ plugins: { "math-clamp": plugin } }, prefer("warn")),
  /=> Math\.clamp\(a \/ 2, 0, 1\);/,
);
const importing = fixed(configs.recommended, prefer("warn", { import: true }));
assert.match(importing, /import \{ clamp \} from "math-clamp";/);
assert.match(importing, /=> clamp\(a \/ 2, 0, 1\);/);

const installed = (value) => ({ settings: { "math-clamp": { installed: value } } });
assert.equal(fixed(configs.recommended), sound);
assert.equal(fixed({ plugins: { "math-clamp": plugin } }, prefer("warn"), installed(false)), sound);
assert.match(fixed(configs.recommended, installed(true)), /=> Math\.clamp\(a \/ 2, 0, 1\);/);

assert.equal(reports[0].messageId, "inexact");

assert.equal(configs.plainImport.plugins["math-clamp"], plugin);
assert.deepEqual(configs.plainImport.settings, installed(false).settings);
assert.deepEqual(configs.plainImport.rules, {
  "math-clamp/no-broken-clamp": "error",
  "math-clamp/prefer-math-clamp": ["warn", { import: true }],
});
assert.equal(fixed(configs.plainImport), importing);
assert.equal(fixed({ ...configs.plainImport, settings: {} }), importing);
assert.equal(
  fixed({ plugins: { "math-clamp": plugin }, rules: { ...configs.plainImport.rules } }),
  importing,
);
