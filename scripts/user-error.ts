/** A fault that the user can mend. Commands print its message alone, with no stack. */
export class UserError extends Error {}

/** Runs a command's body, which returns the exit code. A UserError gives one line and code 2. */
export async function runCommand(body: () => number | Promise<number>): Promise<void> {
  try {
    process.exitCode = await body();
  } catch (error) {
    const isBadFlag = String((error as NodeJS.ErrnoException).code).startsWith("ERR_PARSE_ARGS");
    if (isBadFlag) console.error((error as Error).message.split(/\.\s/)[0]);
    else console.error(error instanceof UserError ? error.message : error);
    process.exitCode = 2;
  }
}
