// These programs use the package as its users would. app.mjs, app.cjs and mixed.mjs print the text
// in `expected`.

import { readFromDisk } from "../../scripts/paths.ts";

const report = `
const refusesNew = (() => { try { new Math.clamp(1); } catch { return true; } })();
console.log(JSON.stringify([
  Math.clamp(15, null, 10), Math.clamp.name, Math.clamp.length, refusesNew,
  clamp === Math.clamp, callable(-5, 0), range({ max: 10n }).includes(15n),
  implementation === clamp, getPolyfill() === clamp, shim() === clamp,
]));`;

const imports = `
import "math-clamp/auto";
import callable, { clamp } from "math-clamp";
import implementation from "math-clamp/implementation";
import { range } from "math-clamp/ordered";
import getPolyfill from "math-clamp/polyfill";
import shim from "math-clamp/shim";`;

const requires = `
require("math-clamp/auto");
const callable = require("math-clamp"), { clamp } = callable;
const implementation = require("math-clamp/implementation");
const { range } = require("math-clamp/ordered");
const getPolyfill = require("math-clamp/polyfill"), shim = require("math-clamp/shim");`;

export const expected = JSON.stringify([10, "clamp", 3, true, true, 0, false, true, true, true]);

// Each of these programs loads or calls an entry only for its side effect of installing Math.clamp.
// A bundler that wrongly took that code to have no side effects would drop it.
export const installers = Object.fromEntries(
  Object.entries({
    "auto.mjs": `import "math-clamp/auto";`,
    "auto.cjs": `require("math-clamp/auto");`,
    "shim.mjs": `import shim from "math-clamp/shim"; shim();`,
    "shim.cjs": `require("math-clamp/shim")();`,
    "script.mjs": `import "math-clamp/dist/math-clamp.min.js";`,
    "script.cjs": `require("math-clamp/dist/math-clamp.min.js");`,
    "es5-script.mjs": `import "math-clamp/dist/math-clamp.es5.js";`,
    "es5-script.cjs": `require("math-clamp/dist/math-clamp.es5.js");`,
  }).map(([file, code]) => [file, `${code} console.log(Math.clamp(15, null, 10));`]),
);

/**
 * The program `readme` is the README's first example, changed to print each result. It should print
 * `readmeResults`, which are the results that the example's comments promise.
 */
const example = /```js\n(.*?)```/s.exec(readFromDisk("README.md"))[1];
export const readmeResults = example.match(/(?<=\/\/ (→|throws) ).*/g).join("\n");
const readme = example.replace(
  /^(.*); \/\/ (→|throws) .*/gm,
  "try { console.log($1); } catch (error) { console.log(error.name); }",
);

export const programs = {
  ...installers,
  "readme.mjs": readme,
  "app.mjs": imports + report,
  "app.cjs": requires + report,
  // One file imports the package and another requires it, as when a dependency uses it too.
  "mixed.mjs": `
    import { clamp } from "math-clamp";
    import required from "./required.cjs";
    if (required !== clamp) throw new Error("two implementations");
    import "./app.cjs";`,
  "required.cjs": `module.exports = require("math-clamp").clamp;`,
  "plugin.mjs": `import { rules } from "math-clamp/eslint-plugin"; console.log(Object.keys(rules).join());`,
  "plain-only.mjs": `import { clamp } from "math-clamp"; console.log(clamp(Number(process.argv[2]), null, 10));`,
};
