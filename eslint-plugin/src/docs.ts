import path from "node:path";
import { pathToFileURL } from "node:url";

/**
 * Returns a file URL for a rule's section in the docs of the installed package. The plugin is
 * bundled into one file at the root of the package, so `__dirname` is that root.
 */
export const docsUrl = (rule: string): string =>
  `${pathToFileURL(path.join(__dirname, "docs/eslint-plugin.md"))}#${rule}`;
