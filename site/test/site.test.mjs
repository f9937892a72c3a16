import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { readFromDisk } from "../../scripts/paths.ts";
import { outputOf, script, until } from "../../test/support/commands.mjs";
import { copyOfProject, editFile } from "../../test/support/files.mjs";

describe("the rendered spec", () => {
  const html = readFromDisk("out/index.html");

  it("links only to anchors that exist in ECMA-262", () => {
    const { entries } = createRequire(import.meta.url)("@tc39/ecma262-biblio");
    const known = new Set(entries.map(({ id, refId }) => id ?? refId));
    const intoEcma262 = html.match(/(?<=<a href="https:\/\/tc39\.es\/ecma262\/#)[^"]+/g);
    assert(intoEcma262.includes("sec-math.max"));
    assert.deepEqual(
      intoEcma262.filter((id) => !known.has(id)),
      [],
    );
  });

  it("links to the tarball and both scripts", () => {
    const files = html.match(/(?<=<a href=")(?!https:|#)[^"]+/g);
    assert.equal(files.filter((file) => /\.(tgz|js)$/.test(file)).length, 3);
    assert.equal(html.match(/\.js" download/g)?.length, 2);
  });

  it("carries no Ecma copyright or logo", () => {
    const print = readFromDisk("out/assets/css/print.css");
    assert.doesNotMatch(html + print, /© Ecma|ecma-logo|ecma-header/);
  });

  it("is built from steps that the interpreter does not know, and the playground says so", () => {
    const cwd = copyOfProject();
    editFile(`${cwd}/spec/math.clamp.emu`, "<emu-alg>", "<emu-alg>\n      1. Ponder <b>_min_</b>.");
    outputOf("node", script("site/build.ts"), { cwd });
    const read = (page) => fs.readFileSync(`${cwd}/out/${page}`, "utf8");
    assert.match(read("index.html"), /Ponder/);
    assert.match(
      read("playground/index.html"),
      /cannot run these steps.*math\.clamp\.emu:\d+: .*Ponder &#60;b/s,
    );
    assert.doesNotMatch(read("playground/index.html"), /<script|<form/);
  });

  it("is rebuilt on a change, and kept through a lint error", async () => {
    const cwd = copyOfProject();
    const child = spawn(process.execPath, script("site/build.ts", "--watch"), { cwd });
    let log = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
    const page = () => fs.readFileSync(`${cwd}/out/index.html`, "utf8");
    const added = /Set <var>max<\/var> to <var>min<\/var>/;
    try {
      await until(() => log.includes("Built"), "no first build");
      editFile(`${cwd}/spec/math.clamp.emu`, "<emu-alg>", "<emu-alg>\n      1. Set _max_ to _min_");
      await until(
        () => /^spec\/math\.clamp\.emu:\d+: expected freeform line to end/m.test(log),
        "no lint error",
      );
      assert.match(page(), /<emu-alg>/);
      assert.doesNotMatch(page(), added);
      log = "";
      editFile(`${cwd}/spec/math.clamp.emu`, "Set _max_ to _min_", "Set _max_ to _min_.");
      await until(() => log.includes("Built"), "no second build");
      assert.match(page(), added);
      for (const [source, built] of [
        ["README.md", "index.html"],
        ["docs/usage.md", "usage.html"],
      ]) {
        log = "";
        fs.appendFileSync(`${cwd}/${source}`, "\nA new line.\n");
        await until(() => log.includes("Built"), `no build after a change to ${source}`);
        assert.match(fs.readFileSync(`${cwd}/out/docs/${built}`, "utf8"), /A new line/);
      }
    } finally {
      child.kill();
    }
  });
});
