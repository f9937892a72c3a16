import type { ChildProcess } from "node:child_process";
import { execa, execaSync } from "execa";
import { floodProblem, type Output, outputLimit, timeoutProblem } from "./host.ts";

/** The settings that all processes of one run share. */
export interface Supervision {
  /** A folder that is removed when the run ends. Engines get it as their temporary folder. */
  scratch: string;
  timeoutSeconds: number;
  signal: AbortSignal;
}

const hasProcessGroups = process.platform !== "win32";

/** Kills a process and every process that it started. execa can do this only from Node 22 on. */
export function killTree({ pid, exitCode }: Pick<ChildProcess, "pid" | "exitCode">): void {
  if (pid === undefined) return;
  if (!hasProcessGroups) {
    // Windows may already have reused the id of a process that has ended.
    if (exitCode !== null) return;
    execaSync("taskkill", ["/pid", `${pid}`, "/t", "/f"], { reject: false });
  }
  try {
    process.kill(hasProcessGroups ? -pid : pid, "SIGKILL");
  } catch {
    // The process has already ended.
  }
}

/** Returns this process's environment variables, with `folder` as the temporary folder. */
export const environmentIn = (folder: string): NodeJS.ProcessEnv => ({
  ...process.env,
  TMPDIR: folder,
  TEMP: folder,
  TMP: folder,
});

export const exitProblem = (exitCode?: number | null, signal?: string | null): Partial<Output> =>
  signal
    ? { problem: `was killed by ${signal}`, cutOff: true }
    : { problem: `exited with code ${exitCode}` };

/**
 * Runs a command with bounded time and output, and leaves none of its processes behind. If the whole
 * run is stopped, it throws, so that a command that was cut short does not count as having failed.
 */
export async function runProcess(
  command: string,
  args: string[],
  { scratch, timeoutSeconds, signal }: Supervision,
  env: Record<string, string> = {},
): Promise<Output> {
  signal.throwIfAborted();
  const child = execa(command, args, {
    // In a process group of its own, we can also kill whatever a wrapper script has started.
    detached: hasProcessGroups,
    stdin: "ignore",
    buffer: false,
    reject: false,
    env: {
      ...environmentIn(scratch),
      XDG_CACHE_HOME: scratch,
      NO_COLOR: "1",
      FORCE_COLOR: undefined,
      // Reading certificates can double the time that Node takes to start.
      NODE_EXTRA_CA_CERTS: undefined,
      ...env,
    },
  });
  const output: Output = { stdout: "", stderr: "" };

  // We enforce the limits ourselves. execa would kill only a wrapper script, and then wait for the
  // engine that the wrapper started.
  const stop = (cause: Partial<Output>): void => {
    if (output.problem) return;
    Object.assign(output, cause);
    killTree(child);
    child.stdout.destroy();
    child.stderr.destroy();
  };
  const interrupt = (): void => stop({ problem: "was interrupted" });
  const timer = setTimeout(() => stop(timeoutProblem(timeoutSeconds)), timeoutSeconds * 1000);
  signal.addEventListener("abort", interrupt);
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text: string) => {
      output[stream] += text;
      if (output[stream].length > outputLimit) stop(floodProblem);
    });
  }
  child.on("exit", () => killTree(child));

  const { exitCode, signal: killedBy, originalMessage } = await child;
  clearTimeout(timer);
  signal.removeEventListener("abort", interrupt);
  signal.throwIfAborted();
  if (output.problem || exitCode === 0) return output;
  if (killedBy || exitCode) return { ...output, ...exitProblem(exitCode, killedBy) };
  return { ...output, problem: `could not be started (${originalMessage})`, neverStarted: true };
}
