// Lists the files in which a suggestion is known to land in the right place. Some tools lint a
// script that they have cut out of another file, and do not map a suggestion back to that file
// correctly. eslint-plugin-html leaves its range as it is, and Astro's processor loses the script's
// indentation. Users choose the extensions that such tools read, so the unsafe files have no list.

import path from "node:path";
import type { Rule } from "eslint";

/**
 * Whether the config has loaded eslint-plugin-markdown, which eslint-plugin-mdx used before 3.2 too.
 * Unlike its successor, @eslint/markdown, it does not map a suggestion. ESLint does not tell a rule
 * which processor runs, so this looks among the loaded modules.
 */
const hasOldMarkdownProcessor = (): boolean =>
  Object.keys(require.cache).some((file) =>
    file.split(path.sep).includes("eslint-plugin-markdown"),
  );

/** Whether the code is a whole file, or a block that was safely cut out of Markdown or MDX. */
function isFileOrMarkdownBlock({ filename, physicalFilename }: Rule.RuleContext): boolean {
  if (filename === physicalFilename) return true;
  // ESLint adds a numbered step to the name for each processor, as in "a.md/0_0.astro/1_1.ts".
  const steps = filename.slice(physicalFilename.length).match(/[/\\]\d+_/g) ?? [];
  return (
    /\.(mdx?|markdown)$/.test(physicalFilename) && steps.length <= 1 && !hasOldMarkdownProcessor()
  );
}

export function isSafeToEdit(context: Rule.RuleContext): boolean {
  if (!isFileOrMarkdownBlock(context)) return false;
  const extension = path.extname(context.filename);
  // A component's own parser reads the whole file, but a config may give it to another tool.
  const { getDocumentFragment, isSvelte, isAstro } = context.sourceCode.parserServices ?? {};
  if (extension === ".vue") return !!getDocumentFragment?.();
  if (extension === ".svelte") return !!isSvelte;
  if (extension === ".astro") return !!isAstro;
  return extension === "" || /^\.[cm]?[jt]sx?$/.test(extension);
}
