// Installs the tools in test/frameworks, which do not run on Node 20. `npm run test:frameworks`
// runs this file before it starts mocha, so that parallel test files do not all install them at
// once.

import { fromRoot } from "../../scripts/paths.ts";
import { installSidePackages } from "../../scripts/side-packages.ts";

if (parseInt(process.versions.node) < 24) {
  throw new Error(`Today's frameworks and npm need Node 24 or later, not ${process.version}`);
}

const folder = fromRoot("test/frameworks");
installSidePackages(folder);

/** Returns the path of a file in the installed tools' node_modules. */
export const latestTool = (name) => `${folder}/node_modules/${name}`;
