// `npm run build:site` builds the website in out/: the spec, the manual, the playground, the page
// that runs the test suite, and the downloads. `npm run watch` rebuilds it when a source changes.

import path from "node:path";
import { watch } from "chokidar";
import pLimit from "p-limit";
import { parseArguments } from "../scripts/arguments.ts";
import { root } from "../scripts/paths.ts";
import { runCommand } from "../scripts/command.ts";
import { buildDownloads } from "./downloads.ts";
import { replaceOutput } from "../scripts/package/files.ts";
import { buildManual } from "./manual/build.ts";
import { buildPlayground } from "./playground/build.ts";
import { buildSpecPage } from "./spec/build.ts";
import { buildSuitePage } from "./suite/build.ts";

async function buildSite(): Promise<void> {
  const downloads = buildDownloads();
  replaceOutput("out", {
    ...(await buildSpecPage()),
    ...buildManual(Object.keys(downloads).map((file) => path.basename(file))),
    ...(await buildPlayground()),
    ...(await buildSuitePage()),
    ...downloads,
  });
}

function buildOnEveryChange(): void {
  const oneAtATime = pLimit(1);
  const rebuild = (): void => {
    // If a build is already queued, it will pick up this change too.
    if (oneAtATime.pendingCount > 0) return;
    oneAtATime(buildSite).then(
      () => console.log("Built out/index.html; waiting for changes"),
      (error: Error) => console.error(error.message),
    );
  };
  const sources = ["README.md", "CHANGELOG.md", "docs", "spec.emu", "spec", "site", "test262"];
  watch(sources, { cwd: root, ignoreInitial: true, awaitWriteFinish: { stabilityThreshold: 100 } })
    .on("ready", rebuild)
    .on("all", rebuild);
}

await runCommand(async () => {
  const { values } = parseArguments({ options: { watch: { type: "boolean" } } });
  if (values.watch) buildOnEveryChange();
  else await buildSite();
  return 0;
});
