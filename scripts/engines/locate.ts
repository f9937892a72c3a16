import fs from "node:fs";
import path from "node:path";
import { markdownTable } from "markdown-table";
import { fromRoot } from "../paths.ts";
import { UserError } from "../user-error.ts";
import { type Engine, engines } from "./table.ts";

export interface InstalledEngine extends Engine {
  path: string;
}

const isExecutable = (file: string): boolean => {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
};

export function findCommand(commands: string[]): string | undefined {
  const folders = [
    fromRoot("scripts/engines/bin"),
    fromRoot("scripts/engines/node_modules/.bin"),
    ...(process.env.PATH ?? "").split(path.delimiter),
  ];
  return commands
    .flatMap((command) => folders.map((folder) => path.resolve(folder, command)))
    .find(isExecutable);
}

export const findEngine = (engine: Engine): string | undefined =>
  engine.name === "node" ? process.execPath : findCommand(engine.commands ?? [engine.name]);

export const missingEngines = (): Engine[] => engines.filter((engine) => !findEngine(engine));

export const howToGet = ({ debianPackage }: Engine): string =>
  `run npm run engines:install${debianPackage ? ` (Debian package ${debianPackage})` : ""}`;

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
