import assert from "node:assert/strict";
import path from "node:path";
import { inspect, isDeepStrictEqual } from "node:util";
import vm from "node:vm";
import esbuild from "esbuild";
import { Linter } from "eslint";
import fc from "fast-check";
import { clamp } from "math-clamp";
import plugin from "math-clamp/eslint-plugin";
import { argumentLists, functionAround, loud, shapes } from "./generated-clamps.mjs";
import { typed, untyped } from "./support.mjs";

const seed = 262;
const context = vm.createContext({ clamp });
// Many generated calls throw, and recording their stack traces would take seconds.
vm.runInContext("Math.clamp = clamp; Error.stackTraceLimit = 0", context);

const compile = (functions) =>
  vm.runInContext(
    esbuild.transformSync(`[${functions.join(",\n")}]`, { loader: "ts" }).code,
    context,
  );

/** Calls `subject`, and returns its side effects in order, then its results or its error's name. */
function observe(subject, inputs) {
  const events = [];
  const log = (event) => void events.push(event);
  const objects = inputs.map((_, index) => ({ valueOf: () => (log(`valueOf ${index}`), 1.5) }));
  try {
    const results = subject(log, ...inputs.map((it, index) => (it === loud ? objects[index] : it)));
    return [events, ...results.map((it) => (objects.includes(it) ? loud : it))];
  } catch (error) {
    return [events, error.name];
  }
}

/**
 * Returns the rewrite that prefer-math-clamp offers for each statement that it reports. The
 * statements are linted as one file, because typed linting is slow to start.
 */
function rewrite(statements, { filename, languageOptions }) {
  const source = statements.map((statement) => `${functionAround(statement)};`).join("\n");
  const config = {
    ...plugin.configs.recommended,
    files: ["**/*.ts"],
    languageOptions,
    settings: { "math-clamp": { installed: true } },
  };
  const messages = new Linter({ cwd: path.dirname(path.resolve(filename)) }).verify(
    source,
    config,
    filename,
  );
  assert.deepEqual(
    messages.filter(({ ruleId }) => !ruleId),
    [],
  );
  return messages
    .filter(({ ruleId }) => ruleId === "math-clamp/prefer-math-clamp")
    .map(({ line, messageId, suggestions }) => {
      const { range, text } = suggestions[0].fix;
      const [start, end] = [
        source.lastIndexOf("\n", range[0]) + 1,
        `${source}\n`.indexOf(";\n", range[1]),
      ];
      const after = source.slice(start, range[0]) + text + source.slice(range[1], end);
      return {
        statement: statements[line - 1],
        before: source.slice(start, end),
        after,
        text,
        messageId,
      };
    });
}

/** Describes each rewrite that behaves differently from its original on one of the input lists. */
function changesAmong(rewrites, inputLists) {
  const [before, after] = ["before", "after"].map((key) => compile(rewrites.map((it) => it[key])));
  return rewrites.flatMap(({ statement, text }, index) => {
    const inputs = inputLists.find(
      (list) => !isDeepStrictEqual(observe(before[index], list), observe(after[index], list)),
    );
    return inputs ? [`${statement} differs from ${text} on ${inspect(inputs)}`] : [];
  });
}

for (const isTyped of [false, true]) {
  for (const [name, shape] of Object.entries(shapes)) {
    describe(`generated ${name}, ${isTyped ? "with" : "without"} typed linting`, () => {
      const inputLists = fc.sample(argumentLists(isTyped), { seed, numRuns: 200 });
      let exact, inexact;
      before(() => {
        const statements = fc.sample(shape, { seed, numRuns: 300 });
        const rewrites = rewrite(statements, isTyped ? typed() : untyped);
        [exact, inexact] = ["exact", "inexact"].map((id) =>
          rewrites.filter(({ messageId }) => messageId === id),
        );
      });

      if (isTyped || name === "nested calls") {
        it("keep their results, errors and effects in an exact rewrite", () => {
          assert(exact.length >= 10, `${exact.length} exact rewrites`);
          assert.deepEqual(changesAmong(exact, inputLists), []);
        });
      } else {
        // Only a type, or a const, can show that a compared variable holds a Number.
        it("are never exact", () => assert.deepEqual(exact, []));
      }

      it("mostly do not in an inexact one, so the comparison can fail", () =>
        assert(changesAmong(inexact, inputLists).length > inexact.length * 0.75));
    });
  }
}
