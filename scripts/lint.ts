// Runs all the static checks at the same time: npm run lint

import { execa } from "execa";
import { runCommand } from "./command.ts";
import { root } from "./paths.ts";

const checks: [command: string, args: string[]][] = [
  ["tsc", []],
  ["eslint", ["--max-warnings", "0", "."]],
  ["prettier", ["--check", "."]],
  ["emu-format", ["--check", "spec.emu", "spec/*.emu"]],
];

await runCommand(async () => {
  const options = { cwd: root, preferLocal: true, reject: false };
  const results = await Promise.all(checks.map(([command, args]) => execa(command, args, options)));
  // The message of a failed check has its command line and all that it printed.
  const failures = results.filter(({ failed }) => failed);
  for (const { message } of failures) console.error(message);
  return failures.length > 0 ? 1 : 0;
});
