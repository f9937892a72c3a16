import { fromRoot } from "../../scripts/paths.ts";
import { installSidePackages } from "../../scripts/side-packages.ts";

if (parseInt(process.versions.node) < 24) {
  throw new Error(`Today's frameworks and npm need Node 24 or later, not ${process.version}`);
}

const folder = fromRoot("test/frameworks");
installSidePackages(folder);

/** The path of a file among the tools that do not run on Node 20. */
export const latestTool = (name) => `${folder}/node_modules/${name}`;
