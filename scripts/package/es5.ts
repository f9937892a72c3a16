// Compiles the polyfill to ES5. Math.clamp is written as an arrow function, which is not a
// constructor and takes its name from its property key. The ES5 function expression that replaces
// the arrow has neither quality, so this file restores both where the engine allows.

import ts from "typescript";

type ThreeArgumentFunction = (a: unknown, b: unknown, c: unknown) => unknown;

/**
 * Wraps a function so that it is not a constructor. The source text of this helper is copied into
 * the ES5 script.
 *
 * The wrapper is a getter, because getters are ES5 syntax and yet are not constructors on later
 * engines. A bound function would work too, but is far slower on JavaScriptCore.
 */
function asNonConstructor(plain: ThreeArgumentFunction): unknown {
  /* eslint-disable prefer-rest-params -- ES5 has no rest parameters. */
  const holder = {
    get it(): unknown {
      // A getter cannot declare parameters, so this one reads `arguments`. It checks the count,
      // because an index past the end would be looked up on Object.prototype.
      const count = arguments.length;
      return plain(
        count > 0 ? arguments[0] : undefined,
        count > 1 ? arguments[1] : undefined,
        count > 2 ? arguments[2] : undefined,
      );
    },
  };
  /* eslint-enable prefer-rest-params */
  const getter = Object.getOwnPropertyDescriptor(holder, "it")?.get;
  try {
    Object.defineProperty(getter, "length", { value: plain.length });
    Object.defineProperty(getter, "name", { value: plain.name });
  } catch {
    // Some engines do not let a function's `length` be redefined. There the plain function is
    // returned, because the right `length` matters more than not being a constructor.
  }
  return getter?.length === plain.length ? getter : plain;
}

/** Turns `key: function () {}` into `key: asNonConstructor(function key() {})`. */
const restoreArrowShape: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const { factory } = context;
  const none = undefined;
  const visit = (node: ts.Node): ts.Node => {
    if (
      !ts.isPropertyAssignment(node) ||
      !ts.isIdentifier(node.name) ||
      !ts.isFunctionExpression(node.initializer)
    ) {
      return ts.visitEachChild(node, visit, context);
    }
    const { name } = node;
    const { parameters, body } = node.initializer;
    const named = factory.createFunctionExpression(none, none, name, none, parameters, none, body);
    const wrapper = factory.createIdentifier(asNonConstructor.name);
    return factory.createPropertyAssignment(
      name,
      factory.createCallExpression(wrapper, none, [named]),
    );
  };
  return ts.visitEachChild(file, visit, context);
};

/** Compiles code to ES5. This uses TypeScript, because esbuild cannot lower `const` and `let`. */
export function lowerToEs5(code: string): string {
  return ts.transpileModule(`${asNonConstructor}\n${code}`, {
    compilerOptions: {
      target: ts.ScriptTarget.ES5,
      alwaysStrict: false,
      ignoreDeprecations: "6.0",
    },
    transformers: { after: [restoreArrowShape] },
  }).outputText;
}
