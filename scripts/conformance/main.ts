// npm run test262

import { showProgress } from "../progress.ts";
import { runCommand, UserError } from "../user-error.ts";
import { howToGet, listEngines, missingEngines } from "../engines/locate.ts";
import { catchInterruptions } from "../engines/supervise.ts";
import { parseFlags, toPlan, usage } from "./options.ts";
import { runPlan } from "./plan.ts";
import { formatReport, isUnimplemented } from "./report.ts";
import type { Run } from "./run.ts";

const interruption = catchInterruptions();

await runCommand(async () => {
  const flags = parseFlags(process.argv.slice(2));
  if (flags.help || flags.list) {
    console.log(flags.help ? usage : listEngines());
    return 0;
  }

  const plan = toPlan(flags);
  const wereNamed = flags.engines.length > 0;
  const leftOut = (wereNamed ? [] : missingEngines()).map(
    (engine) => `${engine.name}, which is not installed: ${howToGet(engine)}`,
  );
  let runs: Run[];
  try {
    showProgress("Starting the engines");
    runs = await runPlan(plan, {
      interruption,
      onProgress: (done, total) => showProgress(`${done} of ${total} tests`),
      onBrokenEngine: wereNamed
        ? undefined
        : ({ name }, reason) => leftOut.push(`${name}, which is broken: ${reason}`),
    }).finally(() => showProgress(""));
  } catch (error) {
    if (!interruption.aborted) throw error;
    console.error("Interrupted: no verdict");
    return interruption.reason as number;
  }

  for (const note of leftOut) console.error(`Not run on ${note}`);
  console.log(flags.json ? JSON.stringify({ runs }, null, 2) : formatReport(runs, plan));

  if (runs.some((run) => run.failed > 0 || isUnimplemented(run))) return 1;
  if (runs.every((run) => run.passed + run.expectedFailures.length === 0)) {
    throw new UserError("No test ran: all that matched were skipped");
  }
  return 0;
});
