// Installs the engines and browsers, from npm, Debian and conda-forge: npm run engines:install

import fs from "node:fs";
import path from "node:path";
import esbuild from "esbuild";
import { execaSync } from "execa";
import { installSidePackages } from "../side-packages.ts";
import { runCommand } from "../command.ts";
import { findCommand, listEngines, missingEngines, packageHint } from "./locate.ts";

const here = import.meta.dirname;
const bin = path.join(here, "bin");

// Our own shell is compiled ahead of time, because a shell is started once for every test.
async function buildShell(name: string): Promise<void> {
  await esbuild.build({
    entryPoints: [path.join(here, `shells/${name}.ts`)],
    outfile: path.join(bin, name),
    platform: "node",
    format: "cjs",
    banner: { js: "#!/usr/bin/env node" },
  });
  fs.chmodSync(path.join(bin, name), 0o755);
  fs.writeFileSync(path.join(bin, "package.json"), JSON.stringify({ type: "commonjs" }));
}

// Hermes's npm package has a binary for each platform, but declares none of them as a command.
function linkHermes(): void {
  const folders: Record<string, string> = {
    "linux x64": "linux64-bin",
    "darwin x64": "osx-bin",
    "darwin arm64": "osx-bin",
  };
  const folder = folders[`${process.platform} ${process.arch}`];
  const link = path.join(bin, "hermes");
  fs.rmSync(link, { force: true });
  if (folder) fs.symlinkSync(`../node_modules/hermes-engine-cli/${folder}/hermes`, link);
}

function installFromDebian(): void {
  const packages = missingEngines().flatMap((engine) => engine.debianPackage ?? []);
  const sudo = process.getuid?.() === 0 ? [] : ["sudo"];
  if (packages.length === 0 || [...sudo, "apt-get"].some((name) => !findCommand([name]))) return;

  const aptGet = (...args: string[]): void => {
    const command = [...sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args];
    execaSync("env", command, { stdio: "inherit", reject: false });
  };
  aptGet("update");
  // We install one package at a time, so that a Debian release that lacks one still gets the rest.
  for (const name of packages) aptGet("install", "--yes", "--no-install-recommends", name);
}

function installFromCondaForge(): void {
  const packages = missingEngines().flatMap((engine) => engine.condaPackage ?? []);
  // micromamba's own installer sets up a shell function, and puts the program's path in MAMBA_EXE.
  const micromamba = findCommand([process.env.MAMBA_EXE || [], "micromamba"].flat());
  if (packages.length === 0 || !micromamba) return;

  // micromamba would refuse a folder that an interrupted install has left.
  const prefix = path.join(bin, "conda");
  fs.rmSync(prefix, { recursive: true, force: true });
  const create = ["create", "--quiet", "--yes", "--prefix", prefix];
  const channel = ["--override-channels", "--channel", "conda-forge"];
  execaSync(micromamba, [...create, ...channel, ...packages], {
    stdio: "inherit",
    reject: false,
  });
}

await runCommand(async () => {
  installSidePackages(here);
  await buildShell("engine262-with-clamp");
  linkHermes();
  installFromDebian();
  installFromCondaForge();

  console.log(listEngines());
  const missing = missingEngines();
  for (const engine of missing) {
    const { name, commands = [name] } = engine;
    console.error(
      `Install ${name} yourself${packageHint(engine)}, so that ${commands.join(" or ")} is on the PATH`,
    );
  }
  return missing.length > 0 ? 1 : 0;
});
