import { readOwnPolyfill } from "../conformance/polyfills.ts";
import { loadSuite, readHarness } from "../conformance/suite.ts";
import { readFromDisk } from "../interpreter/source.ts";
import type { Files } from "./files.ts";
import { buildPageScript } from "./page-script.ts";

export async function buildSuitePage(): Promise<Files> {
  const SUITE = {
    tests: loadSuite(),
    harness: readHarness([]),
    polyfill: readOwnPolyfill().source,
  };
  return {
    "out/suite/index.html": readFromDisk("spec/suite/index.html"),
    "out/suite/style.css": readFromDisk("spec/suite/style.css"),
    "out/suite/main.js": await buildPageScript("spec/suite/main.ts", { SUITE }),
  };
}
