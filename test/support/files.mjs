import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fromRoot, root } from "../../scripts/paths.ts";

let scratch;

/** A new folder outside the checkout, with these files in it and a space in its path. */
export function folderWith(files = {}) {
  if (!scratch) {
    scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "clamp test ")));
    process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));
  }
  const folder = fs.mkdtempSync(scratch + path.sep);
  for (const [name, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), contents, { mode: 0o755 });
  }
  return folder;
}

export const fileWith = (contents, name = "a file.js") =>
  path.join(folderWith({ [name]: contents }), name);

/** A copy that a test may edit. It is inside the checkout, and so finds the installed packages. */
export function copyOfProject() {
  const folder = fs.mkdtempSync(fromRoot(".copy-"));
  process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  const filter = (file) => !/^(\.git|\.copy-.*|out|bin|node_modules)$/.test(path.basename(file));
  for (const name of fs.readdirSync(root)) {
    fs.cpSync(fromRoot(name), path.join(folder, name), { recursive: true, filter });
  }
  return folder;
}

/** The text with one part replaced, which has to be there. */
export function replaced(text, part, replacement) {
  assert(text.includes(part), `"${part}" is missing`);
  return text.replace(part, () => replacement);
}

export const editFile = (file, part, replacement) =>
  fs.writeFileSync(file, replaced(fs.readFileSync(file, "utf8"), part, replacement));
