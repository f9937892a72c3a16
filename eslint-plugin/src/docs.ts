import path from "node:path";
import { pathToFileURL } from "node:url";

/** A rule's section in the installed package, at whose root the bundled plugin stands. */
export const docsUrl = (rule: string): string =>
  `${pathToFileURL(path.join(__dirname, "docs/eslint-plugin.md"))}#${rule}`;
