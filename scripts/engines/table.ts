import * as code from "./setup.ts";

export interface Engine {
  name: string;
  /** The usual names of the executable. The default is `name`. */
  commands?: string[];
  /** The arguments that go before the script's path. */
  args?: string[];
  env?: Record<string, string>;
  /** For a browser, the name by which Puppeteer knows it. */
  browser?: "chrome" | "firefox";
  /** Set for an engine that never compiles to machine code as we start it. It skips `--hot`. */
  interpreter?: true;
  /** The name under which the eshost package has code for test262's `$262` object. */
  eshost?: "d8" | "jsc" | "jsshell" | "engine262";
  /** Pieces of our own code that provide or complete `$262`. */
  setup?: string[];
  /** The arguments that make a shell print its version. Without them, we ask dpkg. */
  versionArgs?: string[];
  /** Captures the version in that output, where the first dotted number would be wrong. */
  versionPattern?: RegExp;
  /** The Debian package that provides the engine. Engines from npm are in this folder's package.json. */
  debianPackage?: string;
  /** The conda-forge package that provides the engine, if Debian 12 has none. */
  condaPackage?: string;
  /** Set for an engine that users supply. We do not install it, and `--engine all` leaves it out. */
  userSupplied?: true;
}

const versionArgs = ["--version"];
const anyShell = [code.nodeScripts, code.mujsScripts];

// prettier-ignore
export const engines: Engine[] = [
  { name: "node", setup: [code.nodeRealms, code.nodeUndetectable], versionArgs },
  { name: "bun", env: { BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0" }, setup: [code.nodeRealms], versionArgs },
  { name: "deno", args: ["run", "--no-config", "--allow-read", "--v8-flags=--allow-natives-syntax"],
    env: { DENO_NO_UPDATE_CHECK: "1" }, setup: [code.nodeRealms, code.v8Undetectable], versionArgs },
  { name: "jsc", eshost: "jsc", setup: [code.jscUndetectable], debianPackage: "libjavascriptcoregtk-4.0-bin" },
  { name: "spidermonkey", commands: ["js102", "js115", "js128", "js140", "spidermonkey"], eshost: "jsshell",
    setup: [code.spiderMonkeyUndetectable], versionArgs, debianPackage: "libmozjs-102-dev" },
  { name: "engine262", interpreter: true, eshost: "engine262", versionArgs: ["--help"],
    versionPattern: /v([\d.]+-\w{7})/ },
  { name: "hermes", interpreter: true, args: ["-w"], versionArgs, versionPattern: /release version: (\S+)/ },
  { name: "quickjs", interpreter: true, commands: ["qjs"], setup: anyShell, versionArgs: ["--help"],
    versionPattern: /version (\S+)/, condaPackage: "quickjs" },
  { name: "duktape", interpreter: true, commands: ["duk"], debianPackage: "duktape" },
  { name: "mujs", interpreter: true, setup: [code.mujsScripts], versionArgs: ["-i"], debianPackage: "mujs" },
  { name: "rhino", interpreter: true, args: ["-version", "200", "-opt", "-1"], debianPackage: "rhino",
    env: { JAVA_TOOL_OPTIONS: "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData" } },
  { name: "chromium", commands: ["chromium", "chromium-browser", "google-chrome"], browser: "chrome",
    debianPackage: "chromium" },
  { name: "firefox", commands: ["firefox-esr", "firefox"], browser: "firefox", debianPackage: "firefox-esr" },
  { name: "v8", commands: ["d8", "v8"], args: ["--allow-natives-syntax"], eshost: "d8",
    setup: [code.v8Undetectable], versionArgs: ["-e", "print(version())"], userSupplied: true },
  { name: "shell", commands: [], setup: anyShell, userSupplied: true },
];

/** The engines that `npm run engines:install` installs. */
export const ourEngines: Engine[] = engines.filter(({ userSupplied }) => !userSupplied);
