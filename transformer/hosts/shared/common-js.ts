// What a runner allows in CommonJS, and the compiler's own conversion would break.
import { type TS, ts } from "../../compiler.js";

/** The compiler prints an identifier's text as it stands. */
const IMPORT_META = `({ url: require("node:url").pathToFileURL(__filename).href, filename: __filename, dirname: __dirname })`;

/** Keeps `import()` from becoming `require`, which cannot load every module, and gives `import.meta` a value. */
export const keepModuleForms: TS.TransformerFactory<TS.SourceFile> = (context) => {
  const { factory } = context;
  const visit = (node: TS.Node): TS.Node => {
    if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) {
      return factory.createIdentifier(IMPORT_META);
    }
    const visited = ts.visitEachChild(node, visit, context);
    if (!ts.isCallExpression(visited) || visited.expression.kind !== ts.SyntaxKind.ImportKeyword) return visited;
    return factory.updateCallExpression(visited, factory.createIdentifier("import"), undefined, visited.arguments);
  };
  return (file) => (/\bimport\s*[(.]/.test(file.text) ? ts.visitEachChild(file, visit, context) : file);
};
