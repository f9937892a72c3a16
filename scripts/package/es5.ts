// ES5 has no arrows, and its functions are constructors that take no name from a property key.

import ts from "typescript";

type Ternary = (a: unknown, b: unknown, c: unknown) => unknown;

/**
 * Goes into the ES5 script as text. A getter is ES5 syntax, yet no constructor on later engines.
 * A bound function would serve too, but is far slower on JavaScriptCore.
 */
function asNonConstructor(plain: Ternary): unknown {
  /* eslint-disable prefer-rest-params -- ES5 has none */
  const holder = {
    get it(): unknown {
      // Reading past the end would reach Object.prototype.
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
    // Where the length is locked, the right length is worth more.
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

// TypeScript does this because esbuild cannot lower const and let.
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
