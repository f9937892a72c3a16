// Runs one test and judges it, as test262's INTERPRETING.md says. The browser page shares this.

import validate from "test262-harness/lib/validator.js";
import type { Host, Output } from "../engines/host.ts";
import {
  driverAround,
  driverForModule,
  driverForScript,
  type Evaluation,
  insertAtStart,
} from "./driver.ts";
import type { Test } from "./suite.ts";

export type Program = Pick<Test, "harness" | "body"> & Partial<Pick<Test, "attrs" | "mode">>;

export interface Subject {
  /** A classic script to test in place of the engine's own function. */
  polyfill?: string;
  /** Whether the host lacks a `$262.evalScript` that runs Scripts. */
  lacksEvalScript?: boolean;
  timeoutSeconds?: number;
}

export interface Verdict {
  /** Absent if the program passed. */
  failure?: string;
  output: Output;
}

interface Ending extends Verdict {
  /** The name of its constructor, which is empty for a primitive, and its message. */
  thrown?: { name: string; message: string };
}

const excerpt = ({ stdout, stderr }: Output): string => {
  const text = `${stderr} ${stdout}`.replace(/\p{Cc}|\s+/gu, " ").trim();
  return text && `; output: ${text.length > 400 ? `${text.slice(0, 400)}…` : text}`;
};

/** Only a fresh token and a clean exit show that a script came to an end. */
function readEnding(output: Output, token: string): Ending {
  if (!output.problem) {
    const [, name, message = ""] = RegExp(`${token} threw (.*?): (.*)`).exec(output.stdout) ?? [];
    if (name !== undefined) return { output, thrown: { name, message } };
    if (output.stdout.includes(`${token} ended`)) return { output };
  }
  const problem = output.problem ?? "stopped before the end of the script";
  return { output, failure: `the engine ${problem}${excerpt(output)}` };
}

async function evaluate(
  host: Host,
  { harness, attrs }: Program,
  { polyfill, lacksEvalScript, timeoutSeconds }: Subject,
  source: string,
): Promise<Ending> {
  const token = crypto.getRandomValues(new Uint32Array(2)).join("-");
  const { setup } = host;
  const evaluation: Evaluation = { token, setup, polyfill, harness, isAsync: attrs?.flags.async };
  const run = async (driver: string): Promise<Ending> =>
    readEnding(await host.run(driver, { lastWords: token, timeoutSeconds }), token);

  if (attrs?.flags.module) return run(driverForModule(evaluation, host.moduleSpecifier(source)));
  if (!lacksEvalScript) return run(driverForScript(evaluation, source));

  const asScript = await run(driverAround(evaluation, source));
  if (!asScript.failure || asScript.output.cutOff) return asScript;
  // Shells word an uncaught error as they like, so a run as eval code finds out what it was.
  const asEvalCode = await run(driverForScript(evaluation, source));
  return asEvalCode.thrown ? asEvalCode : asScript;
}

export async function execute(
  host: Host,
  program: Program,
  subject: Subject = {},
): Promise<Verdict> {
  const needsDirective = program.mode === "strict" && !program.attrs?.flags.module;
  const source = (needsDirective ? '"use strict";\n' : "") + program.body;
  const { output, failure, thrown } = await evaluate(host, program, subject, source);
  if (failure) return { output, failure };

  // On its own the validator takes silence for a pass, so it is asked only now.
  const negative = program.attrs?.negative;
  const error = thrown && { ...thrown, name: thrown.name || "a value that is no object" };
  const result = validate({
    attrs: { flags: {}, negative },
    rawResult: { stdout: "", stderr: "", error: error ?? null },
  });
  if (!result.pass) return { output, failure: result.message || error?.name };
  if (!negative) return { output };

  // A source that parses gets as far as its first statement.
  const trial = await evaluate(host, program, subject, insertAtStart(source, `throw "parsed";`));
  if (trial.failure) return trial;
  const phase = trial.thrown?.name === "" ? "runtime" : "parse";
  return phase === negative.phase
    ? { output }
    : { output, failure: `Expected the ${negative.type} in phase ${negative.phase}, not ${phase}` };
}
