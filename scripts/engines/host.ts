// What running a script means, on any engine. The browser page uses this too, so no Node imports.

export interface Output {
  stdout: string;
  stderr: string;
  /** How it went wrong, worded to follow "the engine". Absent after a clean exit. */
  problem?: string;
  /** Whether it was cut off: killed, or stopped for its time or its output. */
  cutOff?: boolean;
  timedOut?: boolean;
}

export interface RunOptions {
  /** A page never exits, so a script that goes on after its last line must say how it ends. */
  lastWords?: string;
  /** In place of the limit that the host was opened with. */
  timeoutSeconds?: number;
}

export interface Host {
  /** ES5 statements with which a script gets as much of test262's `$262` as the engine allows. */
  setup: string;
  /** Runs a script in a fresh realm that has `print` or `console.log`. */
  run(source: string, options?: RunOptions): Promise<Output>;
  /** The specifier by which a script can import this text. */
  moduleSpecifier(text: string): string;
  /** Present if the running engine can tell it. */
  version?: string;
  close?(): Promise<void>;
}

export const outputLimit = 1_000_000;

export const timeoutProblem = (seconds: number): Partial<Output> => ({
  problem: `timed out after ${seconds} s`,
  cutOff: true,
  timedOut: true,
});

export const floodProblem = {
  problem: `printed more than ${outputLimit} characters`,
  cutOff: true,
};

export const asDataUrl = (text: string): string =>
  `data:text/javascript,${encodeURIComponent(text)}`;
