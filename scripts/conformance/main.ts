// The conformance runner's command: npm run test262

import { runCommand } from "../command.ts";
import { listEngines, missingEngines } from "../engines/locate.ts";
import { showProgress } from "../progress.ts";
import { UserError } from "../user-error.ts";
import { parseFlags, toPlan, usage } from "./options.ts";
import { runPlan, type Watchers } from "./plan.ts";
import { formatReport, isUnimplemented } from "./report.ts";

function noteMissingEngines(): void {
  const names = missingEngines().map(({ name }) => name);
  if (names.length === 0) return;
  console.error(
    `Not installed, so not tested: ${names.join(", ")}. To install them: npm run engines:install`,
  );
}

await runCommand(async () => {
  const flags = parseFlags();
  if (flags.help || flags.list) {
    console.log(flags.help ? usage : listEngines());
    return 0;
  }

  const plan = toPlan(flags);
  const enginesWereNamed = flags.engines.length > 0;
  showProgress("Starting the engines");
  const watchers: Watchers = {
    onProgress: (done, total) => showProgress(`${done} of ${total} tests`),
    onBrokenEngine: enginesWereNamed
      ? undefined
      : ({ name }, reason) => {
          showProgress("");
          console.error(`Not run on ${name}, which is broken: ${reason}`);
        },
  };
  const runs = await runPlan(plan, watchers);
  showProgress("");
  if (!enginesWereNamed) noteMissingEngines();
  console.log(flags.json ? JSON.stringify({ runs }, null, 2) : formatReport(runs, plan));

  const hasFailed = runs.some((run) => run.failed > 0 || isUnimplemented(run));
  if (!hasFailed && runs.every((run) => run.passed + run.expectedFailures.length === 0)) {
    throw new UserError("No test ran: all that matched were skipped");
  }
  return hasFailed ? 1 : 0;
});
