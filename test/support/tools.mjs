import { fromRoot } from "../../scripts/paths.ts";
import { installSidePackages } from "../../scripts/side-packages.ts";

const folder = fromRoot("test/tools");

export const requireTool = installSidePackages(folder);

/** The path of a file among the consumers' tools. */
export const tool = (name) => `${folder}/node_modules/${name}`;
