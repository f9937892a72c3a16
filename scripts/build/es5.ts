// ES5 has no arrows, and its functions are constructors that take no name from a property key.

import ts from "typescript";

/** Goes into the ES5 script as text. `call` is no constructor, and so neither is a bound `call`. */
function asNonConstructor(plain: () => unknown): unknown {
  try {
    const bound = plain.call.bind(plain, undefined);
    Object.defineProperty(bound, "length", { value: plain.length });
    Object.defineProperty(bound, "name", { value: plain.name });
    return bound.length === plain.length ? bound : plain;
  } catch {
    // Where the length is locked, the right length is worth more.
    return plain;
  }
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
