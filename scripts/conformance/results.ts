// The results of a run, in the shape that `--json` prints.

import type { KeptScript } from "../engines/host.ts";
import type { Test } from "./suite.ts";
import type { WrongCall } from "./wrong-call.ts";

export interface Finding {
  file: string;
  mode: Test["mode"];
  message: string;
}

export interface Failure extends Finding, KeptScript, WrongCall {
  /** The folder that holds `file`, if the tests came from more than one. */
  folder?: string;
  /** What the engine printed: its standard output, and then its standard error. */
  output?: string;
}

/** The results for one engine and one subject. */
export interface Run {
  engine: string;
  version: string;
  subject: "native" | "polyfill";
  passed: number;
  failed: number;
  skipped: number;
  failures: Failure[];
  skips: Finding[];
  expectedFailures: Finding[];
  /** Whether the engine has a Math.clamp before any polyfill is loaded. */
  hasNative: boolean;
  enginePath: string;
  engineArgs: string[];
  polyfillPath?: string;
  /** The folders that the tests came from. */
  testFolders: string[];
  /** The features that tests list, but that the runner has no probe for. */
  uncheckedFeatures: string[];
}
