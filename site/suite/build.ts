// Builds the page that runs the test262 suite in the visitor's browser. The tests, the harness and
// the polyfill are all embedded in the page's script.

import { readOwnPolyfill } from "../../scripts/conformance/polyfills.ts";
import { loadSuite, readHarness } from "../../scripts/conformance/suite.ts";
import { readFromDisk } from "../../scripts/paths.ts";
import type { Files } from "../../scripts/package/files.ts";
import { wholePage } from "../layout.ts";
import { buildPageScript } from "../page-script.ts";

export async function buildSuitePage(): Promise<Files> {
  const SUITE = {
    // The site must not show where the clone is on the machine that built it.
    tests: loadSuite().map((test) => ({ ...test, folder: "" })),
    harness: readHarness([]),
    polyfill: readOwnPolyfill().source,
  };
  return {
    "out/suite/index.html": wholePage(
      "suite/index.html",
      "Test suite",
      readFromDisk("site/suite/body.html"),
    ),
    "out/suite/style.css": readFromDisk("site/suite/style.css"),
    "out/suite/main.js": await buildPageScript("site/suite/main.ts", { SUITE }),
  };
}
