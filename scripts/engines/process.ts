import { type ChildProcess, spawn } from "node:child_process";
import { floodProblem, type Output, outputLimit, timeoutProblem } from "./host.ts";

/** What every process of one run shares. */
export interface Supervision {
  /** Removed when the run ends, and so given to engines as their temporary folder. */
  scratch: string;
  timeoutSeconds: number;
  signal: AbortSignal;
}

/** Kills a process that was started in a group of its own, and all that it started. */
export function killGroup(child: ChildProcess | null): void {
  try {
    if (child?.pid !== undefined) process.kill(-child.pid, "SIGKILL");
  } catch {
    // The group has ended already.
  }
}

/** Runs a command with bounded time and output, and leaves none of its processes behind. */
export function runProcess(
  command: string,
  args: string[],
  supervision: Supervision,
  env: Record<string, string> = {},
): Promise<Output> {
  const { scratch, timeoutSeconds, signal } = supervision;
  signal.throwIfAborted();

  // A group of its own lets us kill what a wrapper script started.
  const child = spawn(command, args, {
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
    env: {
      ...process.env,
      TMPDIR: scratch,
      XDG_CACHE_HOME: scratch,
      NO_COLOR: "1",
      FORCE_COLOR: undefined,
      // Reading certificates can double the time that Node takes to start.
      NODE_EXTRA_CA_CERTS: undefined,
      ...env,
    },
  });
  const output: Output = { stdout: "", stderr: "" };

  const stop = (cause: Partial<Output>): void => {
    if (!output.problem) Object.assign(output, cause);
    killGroup(child);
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
  child.on("error", (error) => stop({ problem: `could not be started (${error.message})` }));
  child.on("exit", () => killGroup(child));

  return new Promise((resolve) => {
    child.on("close", (code, killedBy) => {
      clearTimeout(timer);
      signal.removeEventListener("abort", interrupt);
      if (killedBy) stop({ problem: `was killed by ${killedBy}`, cutOff: true });
      else if (code !== 0) output.problem ??= `exited with code ${code}`;
      resolve(output);
    });
  });
}
