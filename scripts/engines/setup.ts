// Code that gives an engine test262's `$262`. It is ES5, and finds the global object in `global`.

/** Node and its kin run a file as a function body. `vm` runs Scripts, which see no `require`. */
export const nodeScripts = `
var vm = require("vm");
delete global.require;
global.$262 = { global: global, evalScript: function (text) { vm.runInThisContext(text); } };`;

// A new realm has an ordinary global object where that can be had: the other kind is slow. It is
// lent the web classes that Node has, because core-js builds on them.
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

/** MuJS has no indirect eval, but its shell compiles Scripts. */
export const mujsScripts = `
if (!global["eval"]) {
  global.require = undefined;
  global.$262 = {
    global: global,
    evalScript: function (text) { Function.prototype.call.call(compile(text), global); }
  };
}`;

/** eshost's `$262`, with an evalScript that throws, as test262's does. eshost's returns the error. */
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

// Each engine's own stand-in for document.all. eshost's is an ordinary function.
export const v8Undetectable = `$262.IsHTMLDDA = Function("return %GetUndetectable()")();`;
// Set at run time: on the command line, a V8 flag costs Node its code cache.
export const nodeUndetectable = `require("v8").setFlagsFromString("--allow-natives-syntax"); ${v8Undetectable}`;
export const jscUndetectable = `$262.IsHTMLDDA = makeMasquerader();`;
export const spiderMonkeyUndetectable = `$262.IsHTMLDDA = createIsHTMLDDA();`;

/** Each piece may fail on its own: an engine under another's name then merely lacks a feature. */
export const joinSetup = (pieces: string[]): string =>
  pieces
    .map(
      (code) =>
        `try { (function (global) { ${code} })(Function("return this")()); } catch (ignored) {}`,
    )
    .join("\n");
