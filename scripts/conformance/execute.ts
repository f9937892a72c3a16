// Runs one test and judges it, by the rules in test262's INTERPRETING.md. The web page that runs
// the suite imports this file too, so it must not import anything from Node.

import validate from "test262-harness/lib/validator.js";
import { excerpt, type Host, type Output } from "../engines/host.ts";
import { driverAround, driverForModule, driverForScript, type Evaluation } from "./driver.ts";
import { insertAtStart } from "./source-text.ts";
import type { Test } from "./suite.ts";

export type Program = Pick<Test, "harness" | "body"> &
  Partial<Pick<Test, "attrs" | "mode">> &
  Pick<Evaluation, "epilogue">;

export interface Subject {
  /** A classic script to test in place of the engine's own function. */
  polyfill?: string;
  /** Whether the host lacks a `$262.evalScript` that runs Scripts. */
  lacksEvalScript?: boolean;
  timeoutSeconds?: number;
}

export interface Verdict {
  /** Why the program failed. It is absent if the program passed. */
  failure?: string;
  /** The exact text that the engine ran. */
  script: string;
  output: Output;
}

interface Ending extends Verdict {
  /** What the script threw. `name` is the name of its constructor, or empty for a primitive. */
  thrown?: { name: string; message: string };
}

// Each stream is shortened on its own, because the cause of a crash can be at the end of either.
function quoteOutput({ stdout, stderr }: Output): string {
  const text = `${excerpt(stdout)} ${excerpt(stderr)}`.trim();
  return text && `; output: ${text}`;
}

export const printsToStandardError =
  "the engine's print or console.log writes to standard error, but the runner needs standard output";

/**
 * Works out how a script ended. It counts as finished only if the engine printed this run's random
 * token and then exited cleanly, so an engine that prints nothing cannot pass.
 */
function readEnding(output: Output, token: string): Pick<Ending, "thrown" | "failure"> {
  const report = RegExp(`${token} (ended|threw).*`, "g");
  if (!output.problem) {
    const [, name, message = ""] = RegExp(`${token} threw (.*?): (.*)`).exec(output.stdout) ?? [];
    if (name !== undefined) return { thrown: { name, message } };
    if (output.stdout.includes(`${token} ended`)) return {};
    if (output.stderr.match(report)) return { failure: printsToStandardError };
  }
  const problem = output.problem ?? "stopped before the end of the script";
  // The line with the token comes from our own script, so it is not quoted as the engine's words.
  const stdout = output.stdout.replace(report, "");
  return { failure: `the engine ${problem}${quoteOutput({ ...output, stdout })}` };
}

async function evaluate(
  host: Host,
  { harness, attrs, epilogue }: Program,
  { polyfill, lacksEvalScript, timeoutSeconds }: Subject,
  source: string,
): Promise<Ending> {
  const token = crypto.getRandomValues(new Uint32Array(2)).join("-");
  const { setup } = host;
  const isAsync = attrs?.flags.async;
  const evaluation: Evaluation = { token, setup, polyfill, harness, isAsync, epilogue };
  const run = async (script: string): Promise<Ending> => {
    const output = await host.run(script, { endMarker: token, timeoutSeconds });
    return { script, output, ...readEnding(output, token) };
  };

  if (attrs?.flags.module) return run(driverForModule(evaluation, host.moduleSpecifier(source)));
  if (!lacksEvalScript) return run(driverForScript(evaluation, source));

  const asScript = await run(driverAround(evaluation, source));
  if (!asScript.failure || asScript.output.cutOff) return asScript;
  // Each shell prints an uncaught error in its own way. To learn what was thrown, we run the test
  // again through eval, where our own code can catch the error.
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
  const { thrown, ...verdict } = await evaluate(host, program, subject, source);
  if (verdict.failure) return verdict;

  // test262-harness's validator counts silence as a pass, so we ask it only once we know that the
  // script has finished.
  const negative = program.attrs?.negative;
  const error = thrown && { ...thrown, name: thrown.name || "a value that is no object" };
  const result = validate({
    attrs: { flags: {}, negative },
    rawResult: { stdout: "", stderr: "", error: error ?? null },
  });
  if (!result.pass) return { ...verdict, failure: result.message || error?.name };
  if (!negative) return verdict;

  // A negative test also says in which phase the error must come. We run it again with a `throw`
  // before its first statement, which is reached only if the source parses. A clash of global
  // declarations, such as `let undefined;`, gets the wrong phase, because that run-time error comes
  // before the first statement.
  const trial = await evaluate(host, program, subject, insertAtStart(source, `throw "parsed";`));
  if (trial.failure) return trial;
  const phase = trial.thrown?.name === "" ? "runtime" : "parse";
  return phase === negative.phase
    ? verdict
    : {
        ...verdict,
        failure: `Expected the ${negative.type} in phase ${negative.phase}, not ${phase}`,
      };
}
