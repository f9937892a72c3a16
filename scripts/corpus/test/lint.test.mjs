import assert from "node:assert/strict";
import { lintFile } from "../lint.ts";

const linesOf = (name, text) => {
  const { nested, clamps, alarms } = lintFile(name, text);
  return [nested, clamps, alarms].map((reports) => reports.map(({ line }) => line));
};

describe("linting a file of the corpus", () => {
  it("tells nested calls, clamps and alarms apart", () => {
    const text = `Math.max(0, Math.min(1, a / b));
      Math.max(0, Math.min(a, b));
      x < 0 ? 0 : x > 1 ? 1 : x;
      Math.min(0, Math.max(1, x as number)); // eslint-disable-line
      Math.max(0, 1 + Math.min(a, b));`;
    assert.deepEqual(linesOf("a/file.ts", text), [[1, 2, 4], [1, 3], [4]]);
  });

  it("takes a syntax error for an alarm", () =>
    assert.deepEqual(linesOf("a/file.js", "\n)"), [[], [], [2]]));
});
