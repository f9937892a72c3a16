import fs from "node:fs";
import path from "node:path";
import { markdownTable } from "markdown-table";
import { fromRoot, fromUser } from "../paths.ts";
import { UserError } from "../user-error.ts";
import { type Engine, engines, ourEngines } from "./table.ts";

export interface InstalledEngine extends Engine {
  path: string;
  /** The user's own arguments, such as a feature flag. */
  extraArgs?: string[];
}

const isExecutable = (file: string): boolean => {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
};

const findIn = (folders: string[], commands: string[]): string | undefined =>
  commands
    .flatMap((command) => folders.map((folder) => path.resolve(folder, command)))
    .find(isExecutable);

const ownFolders = [fromRoot("scripts/engines/bin"), fromRoot("scripts/engines/node_modules/.bin")];
const userFolders = (): string[] => (process.env.PATH ?? "").split(path.delimiter);

/** Prefers what we installed, because the results in the docs describe it. */
export const findCommand = (commands: string[]): string | undefined =>
  findIn([...ownFolders, ...userFolders()], commands);

/** What a user means by a path or, as in a shell, by a bare word. */
export const findUsersCommand = (word: string): string =>
  (word.includes("/") ? undefined : findIn([...userFolders(), ...ownFolders], [word])) ??
  fromUser(word);

export const findEngine = (engine: Engine): string | undefined =>
  engine.name === "node" ? process.execPath : findCommand(engine.commands ?? [engine.name]);

export const missingEngines = (): Engine[] => ourEngines.filter((engine) => !findEngine(engine));

export const howToGet = ({ name, debianPackage, brought }: Engine): string =>
  brought
    ? `give its path, as in --engine ${name}=PATH`
    : `run npm run engines:install${debianPackage ? ` (Debian package ${debianPackage})` : ""}`;

/** The named engine at the given path, or wherever it is installed. */
export function requireEngine(name: string, givenPath?: string): InstalledEngine {
  const engine = engines.find((known) => known.name === name);
  if (!engine) {
    const names = engines.map((known) => known.name).join(", ");
    throw new UserError(`Unknown engine "${name}": choose from ${names}`);
  }
  if (givenPath !== undefined && !isExecutable(givenPath)) {
    const cause = fs.existsSync(givenPath) ? "is not an executable file" : "does not exist";
    throw new UserError(`The ${name} engine ${givenPath} ${cause}`);
  }
  const found = givenPath ?? findEngine(engine);
  if (!found) throw new UserError(`${name} is not installed: ${howToGet(engine)}`);
  return { ...engine, path: found };
}

export const listEngines = (): string =>
  markdownTable([
    ["Engine", "Found at"],
    ...engines.map((engine) => [
      engine.name,
      findEngine(engine) ?? `not found: ${howToGet(engine)}`,
    ]),
  ]);
