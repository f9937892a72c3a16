// `npm run spec:check` interprets the spec's algorithm steps, and checks that they agree with the
// test262 suite, the spec's examples and the polyfill.

import { parseArguments } from "../arguments.ts";
import { buildClassicScript } from "../package/classic-scripts.ts";
import { loadSuite } from "../conformance/suite.ts";
import { runCommand } from "../command.ts";
import { checkSpec } from "./checks.ts";
import { SpecError } from "./interpret.ts";
import { subjectFrom } from "./outcomes.ts";
import { readSpec } from "./source.ts";

await runCommand(async () => {
  parseArguments({});
  // Build the polyfill from source, because the files in dist/ may be out of date.
  const polyfills = {
    "the ES2015 script": subjectFrom(await buildClassicScript(2015)),
    "the ES5 script": subjectFrom(await buildClassicScript(5)),
  };
  let exitCode = 0;
  try {
    for await (const { claim, problems } of checkSpec(readSpec(), loadSuite(), polyfills)) {
      console.log(`${problems.length === 0 ? "ok  " : "FAIL"} ${claim}`);
      for (const problem of problems) console.log(`       ${problem}`);
      if (problems.length > 0) exitCode = 1;
    }
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    console.error(error.message);
    return 1;
  }
  return exitCode;
});
