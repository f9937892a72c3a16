import assert from "node:assert/strict";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { findCommand } from "../scripts/engines/locate.ts";
import { isWindows, launcher, run } from "./support/commands.mjs";
import { copyOfProject, folderWith } from "./support/files.mjs";

it("npm start, with no engine but Node, builds, runs the suite and points to the spec", () => {
  const cwd = copyOfProject();
  const needed = ["node", "npm", ...(isWindows ? [] : ["sh"])];
  const PATH = folderWith(
    Object.assign({}, ...needed.map((name) => launcher(name, findCommand([name])))),
  );

  const { status, stdout, stderr } = run("npm", ["start"], { cwd, env: { PATH } });
  assert.equal(status, 0, stderr);
  assert.match(stdout, /^\| node .* \d+ passed, 0 failed \|$/m);
  assert.match(stderr, /^Not installed, so not tested: .*mujs, .*npm run engines:install$/m);
  assert.equal(stderr.match(/engines:install/g).length, 1);
  const spec = `${cwd}/out/index.html`;
  assert(fs.existsSync(spec));
  assert(stdout.endsWith(`The spec is at ${pathToFileURL(spec)}\n`), stdout);
});
