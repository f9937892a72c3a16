// `npm run build:spec` builds the website in out/: the spec, the playground, the page that runs the
// test suite, and the downloads. `npm run watch` also rebuilds the site when a source file changes.

import { watch } from "chokidar";
import pLimit from "p-limit";
import { parseArguments } from "../scripts/arguments.ts";
import { fromRoot } from "../scripts/paths.ts";
import { runCommand } from "../scripts/command.ts";
import { buildDownloads } from "./downloads.ts";
import { replaceOutput } from "../scripts/package/files.ts";
import { buildPlayground } from "./playground/build.ts";
import { buildSpecPage } from "./spec/build.ts";
import { buildSuitePage } from "./suite/build.ts";

async function buildSite(): Promise<void> {
  replaceOutput("out", {
    ...(await buildSpecPage()),
    ...(await buildPlayground()),
    ...(await buildSuitePage()),
    ...buildDownloads(),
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
  const sources = ["spec.emu", "spec", "site", "test262"].map((name) => fromRoot(name));
  watch(sources, { ignoreInitial: true, awaitWriteFinish: { stabilityThreshold: 100 } })
    .on("ready", rebuild)
    .on("all", rebuild);
}

await runCommand(async () => {
  const { values } = parseArguments({ options: { watch: { type: "boolean" } } });
  if (values.watch) buildOnEveryChange();
  else await buildSite();
  return 0;
});
