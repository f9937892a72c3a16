// Usage: node scripts/run.mjs PATH/FROM/THE/ROOT.ts [arguments]
//
// Runs one of our TypeScript commands. This file is JavaScript so that it can still print a clear
// error on a Node that is too old for the TypeScript loader.

const [major, minor] = process.versions.node.split(".").map(Number);

// The loader imports util.parseEnv, which was added in Node 20.12 and 21.7.
if (major < 20 || (major === 20 && minor < 12) || (major === 21 && minor < 7)) {
  const needed = major === 21 ? "21.7" : "20.12";
  console.error(`Building math-clamp needs Node ${needed} or later, not ${process.versions.node}`);
  process.exit(2);
}

const [file] = process.argv.splice(2, 1);
// Most commands use execa, whose many small files load much faster before the loader is in place.
await import("execa");
await import("@oxc-node/core/register");
await import(`../${file}`);
