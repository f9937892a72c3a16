// These test262 files get the right verdict only if the runner runs them in the right way. Each
// name starts with that verdict.

const file = (metadata, body) => `/*---\ndescription: d\n${metadata}\n---*/\n${body}`;
const negative = (phase, type, flags = "") =>
  `negative: { phase: ${phase}, type: ${type} }\nflags: [${flags}]`;

export const cases = {
  "pass-plain.js": file("flags: [noStrict]", `assert.sameValue(0, 0); // the end`),
  "fail-assertion.js": file("flags: [noStrict]", `assert.sameValue(0, -0, "must fail");`),
  "fail-no-parse.js": file("flags: [noStrict]", `var 1;`),
  "fail-return.js": file("flags: [noStrict]", `return;`),
  "pass-sloppy.js": file("flags: [noStrict]", `undeclared = 1;`),
  "fail-strict.js": file("flags: [onlyStrict]", `undeclared = 1;`),
  "fail-own-directive.js": file("flags: [noStrict]", `"use strict"; undeclared = 1;`),
  "pass-comments.js": `${"/".repeat(78)}\n${file(
    "flags: [noStrict]",
    `// This has no "use strict" on purpose, and nothing from "./other.js".
${"/".repeat(78)}
undeclared = 1;`,
  )}`,
  "pass-global-function.js": file(
    "flags: [onlyStrict]",
    `function declared() {} assert.sameValue(typeof Function("return this")().declared, "function");`,
  ),

  "pass-parse.js": file(negative("parse", "SyntaxError", "noStrict"), `$DONOTEVALUATE(); var 1;`),
  "pass-parse-second-directive.js": file(
    negative("parse", "SyntaxError", "noStrict"),
    `"a"; "use strict"; with ({});`,
  ),
  "fail-parse-at-run-time.js": file(
    negative("parse", "SyntaxError", "noStrict"),
    `throw new SyntaxError();`,
  ),
  "fail-runtime-at-parse-time.js": file(negative("runtime", "SyntaxError", "noStrict"), `var 1;`),
  "pass-runtime.js": file(negative("runtime", "TypeError", "onlyStrict"), `null.x;`),
  "fail-runtime-string.js": file(
    negative("runtime", "TypeError", "noStrict"),
    `throw "TypeError: no";`,
  ),
  "fail-runtime-look-alike.js": file(
    negative("runtime", "TypeError", "noStrict"),
    `throw { name: "TypeError" };`,
  ),
  "fail-runtime-nothing.js": file(negative("runtime", "TypeError", "noStrict"), ``),

  "pass-async.js": file("flags: [async, noStrict]", `Promise.resolve().then($DONE);`),
  "fail-async.js": file(
    "flags: [async, noStrict]",
    `Promise.resolve(new Error("late")).then($DONE);`,
  ),
  "fail-async-then-throw.js": file("flags: [async, noStrict]", `$DONE(); throw new Error();`),
  "pass-module.js": file(
    "flags: [module]",
    `export var x; assert.sameValue(this, undefined); Math.clamp(1);`,
  ),
  "fail-module.js": file("flags: [module]", `export var x; assert(false);`),
  "pass-module-parse.js": file(negative("parse", "SyntaxError", "module"), `export { missing };`),
  "pass-raw.js": file("flags: [raw]", `if (typeof assert !== "undefined") throw 1; Math.clamp(1);`),
  "fail-raw.js": file("flags: [raw]", `"use strict"; undeclared = 1;`),
};

export const mustFail = Object.keys(cases)
  .filter((name) => name.startsWith("fail"))
  .sort();

export const namesIn = (findings) => findings.map(({ file }) => file);
