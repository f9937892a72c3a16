import assert from "node:assert/strict";
import fs from "node:fs";
import { itOnPosix, run, script } from "../../../test/support/commands.mjs";
import { copyOfProject, fileWith, folderWith } from "../../../test/support/files.mjs";

itOnPosix("apt-get", "engines:install uses only the installers that it can run", () => {
  const cwd = copyOfProject();
  // This file makes the engines from npm look installed.
  fs.cpSync(fileWith(""), `${cwd}/scripts/engines/node_modules/.package-lock.json`);
  const qjs = `${cwd}/scripts/engines/bin/conda/bin/qjs`;
  const PATH = folderWith({ "apt-get": "", env: "#!/bin/sh\necho tried apt-get" });
  const notRoot = ["-r", fileWith("process.getuid = () => 1000")];
  const install = (MAMBA_EXE) =>
    run(process.execPath, [...notRoot, ...script("scripts/engines/install.ts")], {
      cwd,
      env: { PATH, MAMBA_EXE },
    }).stdout;

  const first = install(fileWith(`#!/bin/sh\necho "micromamba $*"`));
  assert.match(first, /^micromamba create .* quickjs$/m);
  assert.doesNotMatch(first, /tried apt-get/);

  fs.cpSync(fileWith("#!/bin/sh"), qjs);
  assert(install("").includes(qjs), "the QuickJS that was there is gone");
});
