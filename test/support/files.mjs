import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fromRoot, root } from "../../scripts/paths.ts";

const temporaryFolders = [];

function makeTemporary(prefix) {
  temporaryFolders.push(fs.realpathSync(fs.mkdtempSync(prefix)));
  return temporaryFolders.at(-1);
}

/** .mocharc.cjs loads this file, so that Mocha removes the folders after each test file. */
export const mochaHooks = {
  afterAll() {
    for (const folder of temporaryFolders.splice(0)) {
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    }
  },
};

/** Creates a folder with these files. It is outside the checkout, and has a space in its path. */
export function folderWith(files = {}) {
  const folder = makeTemporary(path.join(os.tmpdir(), "clamp test "));
  for (const [name, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), contents, { mode: 0o755 });
  }
  return folder;
}

export const fileWith = (contents, name = "a file.js") =>
  path.join(folderWith({ [name]: contents }), name);

/** Creates an empty folder inside the checkout, which git and the other tools ignore. */
export const folderInCheckout = () => makeTemporary(fromRoot(".copy-"));

/** Copies the project for a test to edit. The copy is in the checkout, to share node_modules. */
export function copyOfProject() {
  const folder = folderInCheckout();
  const filter = (file) => !/^(\.git|\.copy-.*|out|bin|node_modules)$/.test(path.basename(file));
  for (const name of fs.readdirSync(root)) {
    fs.cpSync(fromRoot(name), path.join(folder, name), { recursive: true, filter });
  }
  return folder;
}

/** Replaces a part of the text, and fails if that part is not there. */
export function replaced(text, part, replacement) {
  assert(text.includes(part), `"${part}" is missing`);
  return text.replace(part, () => replacement);
}

export const editFile = (file, part, replacement) =>
  fs.writeFileSync(file, replaced(fs.readFileSync(file, "utf8"), part, replacement));
