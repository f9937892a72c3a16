import { fromRoot } from "../../paths.ts";
import { installSidePackages } from "../../side-packages.ts";

const folder = fromRoot("scripts/consumers/tools");

export const requireTool = installSidePackages(folder);

/** The path of a file among the consumers' tools. */
export const tool = (name) => `${folder}/node_modules/${name}`;
