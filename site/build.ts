// npm run build:spec, npm run watch

import { parseArgs } from "node:util";
import { watch } from "chokidar";
import pLimit from "p-limit";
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
    // A build that has yet to start will see this change too.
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
  const { values } = parseArgs({ options: { watch: { type: "boolean" } } });
  if (values.watch) buildOnEveryChange();
  else await buildSite();
  return 0;
});
