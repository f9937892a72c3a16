import fs from "node:fs";
import path from "node:path";
import { markdownTable } from "markdown-table";
import which from "which";
import { fromRoot, fromUser } from "../paths.ts";
import { UserError } from "../user-error.ts";
import { type Engine, engines, ourEngines } from "./table.ts";

export interface InstalledEngine extends Engine {
  path: string;
  /** The user's own arguments, such as a feature flag. */
  extraArgs?: string[];
}

/** Returns the executable at a path. On Windows, the path may leave out ".exe" or ".cmd". */
const executableAt = (file: string): string | undefined =>
  which.sync(file, { nothrow: true }) ?? undefined;

// We give `which` whole paths, because on Windows it would look in the current folder first.
const findIn = (folders: string[], commands: string[]): string | undefined =>
  commands
    .flatMap((command) => folders.map((folder) => executableAt(path.resolve(folder, command))))
    .find(Boolean);

const ownFolders = ["bin", "bin/conda/bin", "node_modules/.bin"].map((name) =>
  fromRoot("scripts/engines", name),
);
const userFolders = (): string[] => (process.env.PATH ?? "").split(path.delimiter);

/** Finds a command. It prefers the engines that we installed, whose results are in the docs. */
export const findCommand = (commands: string[]): string | undefined =>
  findIn([...ownFolders, ...userFolders()], commands);

/** Resolves a command that the user typed. As in a shell, a bare word is looked up on the PATH. */
export const findUsersCommand = (word: string): string =>
  (path.basename(word) === word ? findIn([...userFolders(), ...ownFolders], [word]) : undefined) ??
  fromUser(word);

export const findEngine = (engine: Engine): string | undefined =>
  engine.name === "node" ? process.execPath : findCommand(engine.commands ?? [engine.name]);

export const missingEngines = (): Engine[] => ourEngines.filter((engine) => !findEngine(engine));

/** Names the package that has an engine, as a remark to put after the engine's name or a command. */
export function packageHint({ debianPackage, condaPackage }: Engine): string {
  if (condaPackage) return ` (conda-forge package ${condaPackage}, through micromamba)`;
  return debianPackage ? ` (Debian package ${debianPackage})` : "";
}

export const howToGet = (engine: Engine): string =>
  engine.userSupplied
    ? `give its path, as in --engine ${engine.name}=PATH`
    : `run npm run engines:install${packageHint(engine)}`;

/** Returns the named engine, at the given path or wherever it is installed, or throws. */
export function requireEngine(name: string, givenPath?: string): InstalledEngine {
  const engine = engines.find((known) => known.name === name);
  if (!engine) {
    const names = engines.map((known) => known.name).join(", ");
    throw new UserError(`Unknown engine "${name}": choose from ${names}`);
  }
  const found = givenPath === undefined ? findEngine(engine) : executableAt(givenPath);
  if (found) return { ...engine, path: found };
  if (givenPath === undefined) throw new UserError(`${name} is not installed: ${howToGet(engine)}`);
  const cause = fs.existsSync(givenPath) ? "is not an executable file" : "does not exist";
  throw new UserError(`The ${name} engine ${givenPath} ${cause}`);
}

export const listEngines = (): string =>
  markdownTable([
    ["Engine", "Found at"],
    ...engines.map((engine) => [
      engine.name,
      findEngine(engine) ?? `not found: ${howToGet(engine)}`,
    ]),
  ]);
