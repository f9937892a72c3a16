export interface Engine {
  name: string;
  /** The executable's usual names, if not the engine's own. */
  commands?: string[];
  /** What goes before the script's path. */
  args?: string[];
  env?: Record<string, string>;
  /** Who provides `$262`: one of eshost's agents, or a browser page. */
  host?: "node" | "jsc" | "jsshell" | "engine262" | "browser";
  /** Pieces of code that complete `$262` and its realms. Each may fail on its own. */
  setup?: string[];
  /** Whether the engine needs the ES5 build of the polyfill. */
  es5?: true;
  /** The arguments that print the version. Without them, dpkg is asked. */
  versionArgs?: string[];
  versionPattern?: RegExp;
  /** Where the engine comes from, if not from scripts/engines/package.json. */
  debianPackage?: string;
}

// eshost's IsHTMLDDA is an ordinary function on these engines.
const v8Undetectable = `$262.IsHTMLDDA = Function("return %GetUndetectable()")();`;
// Set at run time: on the command line, a V8 flag costs Node its code cache.
const nodeUndetectable = `require("v8").setFlagsFromString("--allow-natives-syntax"); ${v8Undetectable}`;
const jscUndetectable = `$262.IsHTMLDDA = makeMasquerader();`;
const spiderMonkeyUndetectable = `$262.IsHTMLDDA = createIsHTMLDDA();`;

// eshost's realms on Node lack the web classes that Node has, and that core-js builds on.
const lendWebClasses = `(function (createRealm) {
  var globals = require("vm").runInThisContext("({ URL, URLSearchParams, DOMException })");
  Object.assign($262.global, globals);
  $262.createRealm = function () { return createRealm.call($262, { globals: globals }); };
})($262.createRealm);`;

const versionArgs = ["--version"];

// prettier-ignore
export const engines: Engine[] = [
  { name: "node", host: "node", setup: [lendWebClasses, nodeUndetectable], versionArgs },
  { name: "bun", host: "node", env: { BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0" }, setup: [lendWebClasses], versionArgs },
  { name: "deno", host: "node", args: ["run", "--no-config", "--allow-read", "--v8-flags=--allow-natives-syntax"],
    env: { DENO_NO_UPDATE_CHECK: "1" }, setup: [lendWebClasses, v8Undetectable], versionArgs },
  { name: "jsc", host: "jsc", setup: [jscUndetectable], debianPackage: "libjavascriptcoregtk-4.0-bin" },
  { name: "spidermonkey", commands: ["js102", "js115", "js128", "js140", "spidermonkey"], host: "jsshell",
    setup: [spiderMonkeyUndetectable], versionArgs, debianPackage: "libmozjs-102-dev" },
  { name: "engine262", host: "engine262", versionArgs: ["--help"], versionPattern: /v([\d.]+-\w{7})/ },
  { name: "hermes", args: ["-w"], versionArgs, versionPattern: /release version: (\S+)/ },
  { name: "quickjs", commands: ["qjs"], versionArgs: ["--help"], versionPattern: /version (\S+)/ },
  { name: "duktape", commands: ["duk"], es5: true, debianPackage: "duktape" },
  { name: "mujs", es5: true, versionArgs: ["-i"], debianPackage: "mujs" },
  { name: "rhino", args: ["-version", "200", "-opt", "-1"], es5: true, debianPackage: "rhino",
    env: { JAVA_TOOL_OPTIONS: "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData" } },
  { name: "chromium", commands: ["chromium", "chromium-browser", "google-chrome"], host: "browser",
    versionArgs, debianPackage: "chromium" },
];
