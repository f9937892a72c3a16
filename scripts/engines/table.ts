import * as code from "./setup.ts";

export interface Engine {
  name: string;
  /** The executable's usual names, if not the engine's own. */
  commands?: string[];
  /** What goes before the script's path. */
  args?: string[];
  env?: Record<string, string>;
  /** Puppeteer's name for it, if it is a browser. */
  browser?: "chrome" | "firefox";
  /** The agent of eshost that provides `$262`. */
  eshost?: "d8" | "jsc" | "jsshell" | "engine262";
  /** Pieces of code that provide or complete `$262`. */
  setup?: string[];
  /** The arguments that print a shell's version. Without them, dpkg is asked. */
  versionArgs?: string[];
  versionPattern?: RegExp;
  /** Where the engine comes from, if not from scripts/engines/package.json. */
  debianPackage?: string;
  /** Whether users bring it themselves. We do not install it, and it is not in `all`. */
  brought?: true;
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
  { name: "engine262", eshost: "engine262", versionArgs: ["--help"], versionPattern: /v([\d.]+-\w{7})/ },
  { name: "hermes", args: ["-w"], versionArgs, versionPattern: /release version: (\S+)/ },
  { name: "quickjs", commands: ["qjs"], setup: anyShell, versionArgs: ["--help"], versionPattern: /version (\S+)/ },
  { name: "duktape", commands: ["duk"], debianPackage: "duktape" },
  { name: "mujs", setup: [code.mujsScripts], versionArgs: ["-i"], debianPackage: "mujs" },
  { name: "rhino", args: ["-version", "200", "-opt", "-1"], debianPackage: "rhino",
    env: { JAVA_TOOL_OPTIONS: "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData" } },
  { name: "chromium", commands: ["chromium", "chromium-browser", "google-chrome"], browser: "chrome",
    debianPackage: "chromium" },
  { name: "firefox", commands: ["firefox-esr", "firefox"], browser: "firefox", debianPackage: "firefox-esr" },
  { name: "v8", commands: ["d8", "v8"], args: ["--allow-natives-syntax"], eshost: "d8",
    setup: [code.v8Undetectable], versionArgs: ["-e", "print(version())"], brought: true },
  { name: "shell", commands: [], setup: anyShell, brought: true },
];

/** The ones that `npm run engines:install` gets. */
export const ourEngines: Engine[] = engines.filter(({ brought }) => !brought);
