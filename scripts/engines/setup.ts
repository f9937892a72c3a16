// Pieces of ES5 code that give an engine the `$262` object that test262 expects from its host.
// Each piece runs in a function whose parameter `global` is the global object.

/**
 * Node, Bun and Deno run a file as the body of a function. Tests have to run as global Scripts,
 * which the `vm` module provides. A shell that has a `$262` of its own keeps it.
 */
export const nodeScripts = `
var vm = require("vm");
delete global.require;
global.$262 = global.$262 || { global: global, evalScript: function (text) { vm.runInThisContext(text); } };`;

// Adds `createRealm`. DONT_CONTEXTIFY, where it exists, gives the new realm an ordinary global
// object, which is much faster. The realm borrows some web classes, because core-js needs them.
export const nodeRealms = `${nodeScripts}
$262.createRealm = function createRealm() {
  var context = Object.assign(vm.createContext(Object(vm.constants).DONT_CONTEXTIFY), {
    console: console, URL: URL, URLSearchParams: URLSearchParams, DOMException: DOMException
  });
  return (context.$262 = {
    global: vm.runInContext("this", context),
    createRealm: createRealm,
    evalScript: function (text) { vm.runInContext(text, context); }
  });
};`;

/** MuJS has no indirect eval, but its shell's `compile` function can run a Script. */
export const mujsScripts = `
if (!global["eval"] && !global.$262) {
  global.require = undefined;
  global.$262 = {
    global: global,
    evalScript: function (text) { Function.prototype.call.call(compile(text), global); }
  };
}`;

/** Wraps eshost's `$262`, whose `evalScript` returns an error where test262 wants it thrown. */
export const fromEshost = (runtime: string): string => `
global.$262 = (function adapt(realm) {
  var evalScript = realm.evalScript, createRealm = realm.createRealm;
  realm.evalScript = function (text) {
    var completion = evalScript.call(realm, text);
    if (completion && completion.type === "throw") throw completion.value;
  };
  realm.createRealm = function () { return adapt(createRealm.call(realm)); };
  return realm;
})((function () { ${runtime}; return $262; })());`;

// `$262.IsHTMLDDA` must behave like `document.all`. eshost provides only an ordinary function, so
// these pieces ask each engine for the real thing.
export const v8Undetectable = `$262.IsHTMLDDA = Function("return %GetUndetectable()")();`;
// The flag is set at run time, because a V8 flag on the command line makes Node start more slowly.
export const nodeUndetectable = `require("v8").setFlagsFromString("--allow-natives-syntax"); ${v8Undetectable}`;
export const jscUndetectable = `$262.IsHTMLDDA = makeMasquerader();`;
export const spiderMonkeyUndetectable = `$262.IsHTMLDDA = createIsHTMLDDA();`;

/**
 * Joins the pieces so that each may fail on its own. If a user runs one engine under the name of
 * another, that engine then only lacks a feature.
 */
export const joinSetup = (pieces: string[]): string =>
  pieces
    .map(
      (code) =>
        `try { (function (global) { ${code} })(Function("return this")()); } catch (ignored) {}`,
    )
    .join("\n");
