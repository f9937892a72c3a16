import { randomUUID } from "node:crypto";
import validate from "test262-harness/lib/validator.js";
import type { Output } from "../engines/process.ts";
import type { Host } from "../engines/shell-host.ts";
import type { Test } from "./suite.ts";

export type Program = Pick<Test, "preamble" | "body"> & Partial<Pick<Test, "attrs">>;

export interface Verdict {
  /** Absent if the program passed. */
  failure?: string;
  output: Output;
}

const asLiteral = (text: string): string =>
  JSON.stringify(text).replace(
    /[^ -~]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/**
 * Code that loads a polyfill here and in each new realm. As a function body, it keeps its own
 * strictness, cannot comment out the test, and cannot redeclare the harness's names.
 */
export const loadPolyfill = (source: string): string => `
(function (source) {
  var load = function (global) { global.Function(source).call(global); };
  load(Function("return this")());
  if (typeof $262 !== "object" || !$262.createRealm) return;
  var createRealm = $262.createRealm;
  $262.createRealm = function () {
    var realm = createRealm.call($262);
    load(realm.global);
    return realm;
  };
})(${asLiteral(`${source}\n`)});`;

const excerpt = ({ stdout, stderr }: Output): string => {
  const text = `${stderr} ${stdout}`.replace(/\p{Cc}|\s+/gu, " ").trim();
  return text && `; output: ${text.length > 200 ? `${text.slice(0, 200)}…` : text}`;
};

/** A program passes only if it prints a fresh token as its last act and the engine exits cleanly. */
export async function execute(host: Host, program: Program, prelude = ""): Promise<Verdict> {
  const token = randomUUID();
  // The token is split, so that a command which echoes the script does not print it.
  const output = await host.run(`${program.preamble}
var $print = typeof print === "function" ? print : function (text) { console.log(text); };
try {
${prelude}
${program.body}
;$print("${token}" + " ended");
} catch ($error) {
  $print("${token}" + " threw " + String($error).split("\\n").join(" "));
}
`);

  const [, ending, name = "", message = ""] =
    new RegExp(`${token} (ended|threw) ?([^:\\r\\n]*):? ?(.*)`).exec(output.stdout) ?? [];
  if (output.problem || !ending) {
    const problem = output.problem ?? "stopped before the end of the script";
    return { failure: `the engine ${problem}${excerpt(output)}`, output };
  }

  // On its own the validator takes silence for a pass, so it is asked only now.
  const result = validate({
    attrs: program.attrs ?? { flags: {} },
    rawResult: { stdout: "", stderr: "", error: ending === "threw" ? { name, message } : null },
  });
  return result.pass ? { output } : { failure: result.message || name, output };
}
