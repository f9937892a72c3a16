// These programs load math-clamp/ordered in different ways, and then all make the same calls. A
// minifier treats the package's code differently in each, so it can break just one of them.

const names = "{ clampMagnitude, max, maxBy, median, min, minBy, range }";
const entry = `"math-clamp/ordered"`;

const calls = `
const print = (call) => {
  try { console.log(call()); } catch (error) { console.log(String(error)); }
};
const byN = (a, b) => a.n - b.n;
for (const [[a, b, c], compare] of [
  [[1, 3, 2]], [[0, -0, 0.5]], [[1, 2, NaN]], [[-1n, 3n, 2n]], [["a", "c", "b"]], [["9", "10", "95"]],
  [[1, 3, 2].map((time) => new Date(time))], [[1, 2, NaN].map((time) => new Date(time))],
  [[{ n: 1 }, { n: 3 }, { n: 2 }], byN], [[{ n: 1 }, { n: 3 }, {}], byN], [[1, 3, 2], (x, y) => y - x],
  [[1, "2", 3n]], [[{}, {}, null]], [[1, 3, 2], (x) => x], [[1, 3, 2], (x, y) => x > y], [[1, 3, 2], 0],
]) {
  for (const values of [[a, b, c], new Set([c, b, a]), [], a]) {
    print(() => min(values, compare));
    print(() => max(values, compare));
    print(() => [minBy, maxBy].map((by) => by(values, (it) => it?.n ?? it)));
    print(() => [minBy, maxBy].map((by) => by(values, (it) => it, compare)));
  }
  for (const [x, y, z] of [[a, b, c], [b, a, c], [c, a, b]]) {
    print(() => median(x, y, z, compare));
    print(() => clampMagnitude(x, y));
    for (const bounds of [{ min: y, max: z }, { min: y }, { max: z }, { minimum: y }]) {
      print(() => range(bounds, compare).clamp(x));
      print(() => range(bounds, compare).includes(x));
    }
  }
}
delete Array.prototype.at;
print(() => [min([2, 1, 3]), max([1, 3, 2])]);`;

/** Each key is the file that starts a program. */
export const orderedPrograms = {
  "ordered-import.mjs": `import ${names} from ${entry}; ${calls}`,
  "ordered-require.cjs": `const ${names} = require(${entry}); ${calls}`,
  "ordered-dynamic-import.mjs": `import(${entry}).then((${names}) => { ${calls} });`,
  "ordered-two-chunks.mjs": `import("./other-chunk.mjs").then(() => import("./ordered-import.mjs"));`,
};

export const otherChunk = {
  "other-chunk.mjs": `import { max } from ${entry}; console.log(max([1, 3, 2]));`,
};
