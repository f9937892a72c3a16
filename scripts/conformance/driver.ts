// Builds the driver: the ES5 script that an engine is given for one test. The driver loads the
// polyfill and the harness, runs the test, and prints a line that says how the test ended.

import { insertAtStart } from "./source-text.ts";

export interface Evaluation {
  /** A random text that starts the line in which the driver reports how the test ended. */
  token: string;
  /** The code that gives this engine test262's `$262` object. */
  setup: string;
  /** A classic script to load into every realm, in place of the engine's own function. */
  polyfill?: string;
  harness: string;
  /** Whether the test reports its end through `print`. */
  isAsync?: boolean;
  /** Statements to run when the test has passed or thrown. They can print with `log`. */
  epilogue?: string;
}

const asLiteral = (text: string): string =>
  JSON.stringify(text).replace(
    /[^ -~]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/**
 * Returns an expression that prepares the realm. Its value has the functions that run a test and
 * report on it.
 *
 * The token and the word after it are separate strings, so that a program which merely echoes this
 * script does not seem to have run it. The setup code is in an argument, outside the main function,
 * so that our variables do not shadow the shell's globals in it.
 */
const prepare = ({
  token,
  setup,
  polyfill,
  harness,
  isAsync,
  epilogue = "",
}: Evaluation): string => `(function () {
  var global = Function("return this")(), toText = String;
  var log = typeof print === "function" ? print : function (text) { console.log(text); };
  var report = function (words) { ${epilogue}log("${token}" + " " + words.split("\\n").join(" ")); };

  var waitingFor = ${isAsync ? 2 : 1};
  var ended = function () { if (--waitingFor === 0) report("ended"); };
  var threw = function (error) {
    var type = "", message = "";
    try {
      var isObject = error !== null && (typeof error === "object" || typeof error === "function");
      if (isObject) type = error.constructor.name || /function (\\w+)/.exec(error.constructor)[1];
      message = toText(isObject ? error.message : error);
    } catch (ignored) {}
    report("threw " + type + ": " + message);
  };
  global.print = function (value) {
    var text = toText(value), failure = /^Test262:AsyncTestFailure:\\s*(.*)/.exec(text);
    if (${!!isAsync} && failure) report("threw Test262Error: " + failure[1]);
    else if (${!!isAsync} && text === "Test262:AsyncTestComplete") ended();
    else log(text);
  };

  // Without evalScript, an indirect eval is the closest thing to running a global Script.
  var evaluator = function (realm) {
    return realm.evalScript ? realm.evalScript.bind(realm) : realm.global["eval"];
  };
  var ownRealm = global.$262 || { global: global }, evaluate = evaluator(ownRealm);
  var load = function (realm, polyfill) {
    if (!delete realm.global.Math.clamp) throw new TypeError("the native Math.clamp is locked");
    evaluator(realm)(polyfill);
    var createRealm = realm.createRealm;
    if (createRealm) realm.createRealm = function () { return load(createRealm.call(realm), polyfill); };
    return realm;
  };
  return {
    ended: ended,
    threw: threw,
    evaluate: evaluate,
    start: function () {
      ${polyfill === undefined ? "" : `load(ownRealm, ${asLiteral(polyfill)});`}
      evaluate(${asLiteral(harness)});
    }
  };
})((function () { ${setup} })())`;

const guarded = (evaluation: Evaluation, code: string): string => `(function (driver) {
  try { driver.start(); ${code} } catch (error) { driver.threw(error); }
})(${prepare(evaluation)});`;

/** Returns a driver that evaluates the test from a string, and so can catch what it throws. */
export const driverForScript = (evaluation: Evaluation, source: string): string =>
  guarded(evaluation, `(0, driver.evaluate)(${asLiteral(source)}); driver.ended();`);

export const driverForModule = (evaluation: Evaluation, specifier: string): string =>
  guarded(evaluation, `import(${asLiteral(specifier)}).then(driver.ended, driver.threw);`);

/**
 * Returns the test's own text, with the driver added before and after it. On a shell without
 * `evalScript`, this is the only way to run the test as a global Script.
 */
export const driverAround = (evaluation: Evaluation, source: string): string =>
  `${insertAtStart(source, `var $driver = ${prepare(evaluation)}; $driver.start();`)}\n;$driver.ended();`;
