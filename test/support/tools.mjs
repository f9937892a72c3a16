// Installs the tools in test/tools. `npm run test:e2e` runs this file before it starts mocha,
// so that parallel test files do not all try to install them at once.

import { fromRoot } from "../../scripts/paths.ts";
import { installSidePackages } from "../../scripts/side-packages.ts";

const folder = fromRoot("test/tools");

export const requireTool = installSidePackages(folder);

/** Returns the path of a file in the installed tools' node_modules. */
export const tool = (name) => `${folder}/node_modules/${name}`;

/** Maps a version of TypeScript to the folder of its package. */
export const compilers = {
  "5.0": tool("typescript5.0"),
  5.9: tool("typescript5"),
  6: fromRoot("node_modules/typescript"),
  7: tool("typescript"),
};
