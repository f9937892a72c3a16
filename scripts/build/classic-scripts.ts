import esbuild from "esbuild";
import { minify } from "terser";
import ts from "typescript";
import { fromRoot } from "../paths.ts";

// TypeScript lowers the arrow to an anonymous function, and ES5 engines infer no names.
const nameTheFunction: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const visit = (node: ts.Node): ts.Node => {
    if (
      ts.isPropertyAssignment(node) &&
      ts.isIdentifier(node.name) &&
      ts.isFunctionExpression(node.initializer)
    ) {
      const { parameters, body } = node.initializer;
      const none = undefined;
      const named = ts.factory.createFunctionExpression(
        none,
        none,
        node.name,
        none,
        parameters,
        none,
        body,
      );
      return ts.factory.updatePropertyAssignment(node, node.name, named);
    }
    return ts.visitEachChild(node, visit, context);
  };
  return ts.visitEachChild(file, visit, context);
};

// esbuild cannot lower const and let.
function lowerToEs5(code: string): string {
  return ts.transpileModule(code, {
    compilerOptions: {
      target: ts.ScriptTarget.ES5,
      alwaysStrict: false,
      ignoreDeprecations: "6.0",
    },
    transformers: { after: [nameTheFunction] },
  }).outputText;
}

/** The `auto` entry as one minified script, straight from the source. */
export async function buildClassicScript(ecma: 5 | 2015): Promise<string> {
  const { outputFiles } = await esbuild.build({
    entryPoints: [fromRoot("polyfill/src/auto.ts")],
    bundle: true,
    format: "esm",
    target: "es2015",
    write: false,
  });
  // The directive goes inside, so that a script joined to this one keeps its own mode.
  const bundle = `(() => { "use strict"; ${outputFiles.map((file) => file.text).join("")} })();`;
  const { code } = await minify(ecma === 5 ? lowerToEs5(bundle) : bundle, {
    ecma,
    keep_fnames: /^clamp$/,
    // reduce_funcs would undo the split that implementation.ts makes for speed, and properties
    // would take the function out of the object that names it.
    compress: {
      passes: 2,
      reduce_funcs: false,
      inline: false,
      properties: false,
      hoist_props: false,
      negate_iife: false,
    },
  });
  return `${code}\n`;
}
