// A host runs scripts on one engine, which may be a shell or a browser. The web page that runs the
// suite imports this file too, so it must not import anything from Node.

export interface Output {
  stdout: string;
  stderr: string;
  /** What went wrong, worded to follow "the engine". It is absent after a clean exit. */
  problem?: string;
  /** True if the engine crashed, or if we stopped it for taking too long or printing too much. */
  cutOff?: boolean;
  timedOut?: boolean;
  /** True if the engine never got to run the script. */
  neverStarted?: boolean;
}

export interface RunOptions {
  /** A page never exits, so a browser takes the script as finished once it has printed this text. */
  endMarker?: string;
  /** Overrides the time limit that the host was opened with. */
  timeoutSeconds?: number;
}

/** How a person can run a saved script again, without our tools. */
export interface KeptScript {
  /** For a shell: the executable and its arguments. */
  command?: string[];
  /** For a shell: the environment variables that the command needs, if there are any. */
  env?: Record<string, string>;
  /** For a browser: the path of an HTML file that runs the script. */
  page?: string;
}

export interface Host {
  /** ES5 statements that give a script as much of test262's `$262` object as the engine allows. */
  setup: string;
  /** Runs a script in a fresh realm that has `print` or `console.log`. */
  run(source: string, options?: RunOptions): Promise<Output>;
  /** Makes a module of this text, and returns the specifier with which a script can import it. */
  moduleSpecifier(text: string): string;
  /** Saves a script at `basePath` plus a file extension. Throws EEXIST if that file exists. */
  keep?(source: string, basePath: string): KeptScript;
  /** The engine's version, if the running engine reports it. */
  version?: string;
  close?(): Promise<void>;
}

/** How many characters an engine may print to one stream before we stop it. */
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

/**
 * Shortens an engine's output to one line. Most of the room goes to the end of the text, because a
 * debug build prints its log first and its failed assertion last.
 */
export function excerpt(text: string): string {
  const line = text.replace(/[\p{Cc}\s]+/gu, " ").trim();
  return line.length > 1000 ? `${line.slice(0, 200)} … ${line.slice(-800)}` : line;
}

export const asDataUrl = (text: string): string =>
  `data:text/javascript,${encodeURIComponent(text)}`;
