// npm run test262

import os from "node:os";
import { showProgress } from "../progress.ts";
import { runCommand, UserError } from "../user-error.ts";
import { howToGet, listEngines, missingEngines } from "../engines/locate.ts";
import { parseFlags, toPlan, usage } from "./options.ts";
import { runPlan } from "./plan.ts";
import { formatReport, isUnimplemented } from "./report.ts";
import type { Run } from "./run.ts";

const interruption = new AbortController();
for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(name, () => interruption.abort(128 + os.constants.signals[name]));
}

await runCommand(async () => {
  const flags = parseFlags(process.argv.slice(2));
  if (flags.help || flags.list) {
    console.log(flags.help ? usage : listEngines());
    return 0;
  }

  const plan = toPlan(flags);
  let runs: Run[];
  try {
    showProgress("Starting the engines");
    runs = await runPlan(plan, interruption.signal, (done, total) =>
      showProgress(`${done} of ${total} tests`),
    ).finally(() => showProgress(""));
  } catch (error) {
    if (!interruption.signal.aborted) throw error;
    console.error("Interrupted: no verdict");
    return interruption.signal.reason as number;
  }

  for (const engine of flags.engine ? [] : missingEngines()) {
    console.error(`Not run on ${engine.name}, which is not installed: ${howToGet(engine)}`);
  }
  console.log(flags.json ? JSON.stringify({ runs }, null, 2) : formatReport(runs, plan));

  if (runs.some((run) => run.failed > 0 || isUnimplemented(run))) return 1;
  if (runs.every((run) => run.passed + run.expectedFailures.length === 0)) {
    throw new UserError("No test ran: all that matched were skipped");
  }
  return 0;
});
