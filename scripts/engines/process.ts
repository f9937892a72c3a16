import type { ChildProcess } from "node:child_process";
import { execa, execaSync } from "execa";
import { floodProblem, type Output, outputLimit, timeoutProblem } from "./host.ts";

/** What every process of one run shares. */
export interface Supervision {
  /** Removed when the run ends, and so given to engines as their temporary folder. */
  scratch: string;
  timeoutSeconds: number;
  signal: AbortSignal;
}

const hasProcessGroups = process.platform !== "win32";

/** Kills a process, and all that it started. execa does that only from Node 22 on. */
export function killTree({ pid, exitCode }: Pick<ChildProcess, "pid" | "exitCode">): void {
  if (pid === undefined) return;
  if (!hasProcessGroups) {
    // Windows may have given the number of an ended process to another.
    if (exitCode !== null) return;
    execaSync("taskkill", ["/pid", `${pid}`, "/t", "/f"], { reject: false });
  }
  try {
    process.kill(hasProcessGroups ? -pid : pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

/** Ours, with this as the temporary folder on every system. */
export const environmentIn = (folder: string): NodeJS.ProcessEnv => ({
  ...process.env,
  TMPDIR: folder,
  TEMP: folder,
  TMP: folder,
});

/** Runs a command with bounded time and output, and leaves none of its processes behind. */
export async function runProcess(
  command: string,
  args: string[],
  { scratch, timeoutSeconds, signal }: Supervision,
  env: Record<string, string> = {},
): Promise<Output> {
  signal.throwIfAborted();
  const child = execa(command, args, {
    // A group of its own lets us kill what a wrapper script started.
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

  // Not execa's own limits, which would kill a wrapper alone and then wait for its engine.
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
  if (output.problem || exitCode === 0) return output;
  if (killedBy) return { ...output, problem: `was killed by ${killedBy}`, cutOff: true };
  if (exitCode) return { ...output, problem: `exited with code ${exitCode}` };
  return { ...output, problem: `could not be started (${originalMessage})` };
}
