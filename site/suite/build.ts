import { readOwnPolyfill } from "../../scripts/conformance/polyfills.ts";
import { loadSuite, readHarness } from "../../scripts/conformance/suite.ts";
import { readFromDisk } from "../../scripts/interpreter/source.ts";
import type { Files } from "../../scripts/package/files.ts";
import { buildPageScript } from "../page-script.ts";

export async function buildSuitePage(): Promise<Files> {
  const SUITE = {
    tests: loadSuite(),
    harness: readHarness([]),
    polyfill: readOwnPolyfill().source,
  };
  return {
    "out/suite/index.html": readFromDisk("site/suite/index.html"),
    "out/suite/style.css": readFromDisk("site/suite/style.css"),
    "out/suite/main.js": await buildPageScript("site/suite/main.ts", { SUITE }),
  };
}
