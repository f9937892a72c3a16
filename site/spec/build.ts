import { createRequire } from "node:module";
import path from "node:path";
import { build, type EcmarkupError } from "ecmarkup";
import { fromRoot, readFromDisk, root, withSlashes } from "../../scripts/paths.ts";
import { UserError } from "../../scripts/user-error.ts";
import type { Files } from "../../scripts/package/files.ts";

const biblio = createRequire(import.meta.url)("@tc39/ecma262-biblio");

// Removes two things that ecmarkup adds to the page. The first is a stylesheet for code blocks,
// which loads from a CDN although this spec has no code blocks. The second is Ecma's logo and
// copyright for printed pages and link previews, because this is not an Ecma document.
const withoutEcmasParts = (html: string): string =>
  html
    .replace(/<style>[^<]*(cdnjs\.cloudflare\.com|© Ecma International)[^<]*<\/style>/g, "")
    .replace(/<meta property="og:image"[^>]*>/, "");

// A printed page has only the text. Without `!important`, ecmarkup's rule for an open menu or pane
// would win, and the menu would cover the page.
const printStyle = "body > :not(#spec-container) { display: none !important }\n";

/** Renders the spec like `ecmarkup --lint-spec --strict --load-biblio @tc39/ecma262-biblio`. */
export async function buildSpecPage(): Promise<Files> {
  const warnings: string[] = [];
  const warn = ({ file = fromRoot("spec.emu"), line, message }: EcmarkupError): void => {
    warnings.push(`${withSlashes(path.relative(root, file))}:${line}: ${message}`);
  };
  const read = async (file: string): Promise<string> => readFromDisk(path.relative(root, file));
  const { generatedFiles } = await build(fromRoot("spec.emu"), read, {
    outfile: fromRoot("out/index.html"),
    assets: "external",
    lintSpec: true,
    extraBiblios: [biblio],
    warn,
  });
  if (warnings.length > 0) throw new UserError(warnings.join("\n"));

  const files: Files = {};
  for (const [file, contents] of generatedFiles) {
    const name = path.relative(root, file ?? "");
    if (name.endsWith(".html")) files[name] = withoutEcmasParts(`${contents}`);
    else if (name.endsWith("print.css")) files[name] = printStyle;
    else if (!name.endsWith(".svg")) files[name] = contents;
  }
  return files;
}
