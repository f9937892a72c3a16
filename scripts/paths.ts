import path from "node:path";

export const root = path.resolve(import.meta.dirname, "..");

export const fromRoot = (...segments: string[]): string => path.join(root, ...segments);
