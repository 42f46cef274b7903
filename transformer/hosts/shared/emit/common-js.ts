// What a runner allows in CommonJS, and the compiler's own conversion would break.
import { type TS, ts } from "../../../compiler.js";
import { namesIn } from "../../../names.js";
import type { Changes } from "../../../native/emit.js";
import { descendants } from "../../../syntax.js";

const MENTION = /\bimport\s*[(./]/;

const IMPORT_META = `({ url: require("node:url").pathToFileURL(__filename).href, filename: __filename, dirname: __dirname })`;

function isImportMeta(node: TS.Node): boolean {
  return ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword;
}

function isImportCall(node: TS.Node): node is TS.CallExpression {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
}

/** Keeps `import()` from becoming `require`, which cannot load every module, and gives `import.meta` a value. */
export const keepModuleForms: TS.TransformerFactory<TS.SourceFile> = (context) => {
  const { factory } = context;
  const visit = (node: TS.Node): TS.Node => {
    // The compiler prints an identifier's text as it stands.
    if (isImportMeta(node)) return factory.createIdentifier(IMPORT_META);
    const visited = ts.visitEachChild(node, visit, context);
    if (!isImportCall(visited)) return visited;
    return factory.updateCallExpression(visited, factory.createIdentifier("import"), undefined, visited.arguments);
  };
  return (file) => (MENTION.test(file.text) ? ts.visitEachChild(file, visit, context) : file);
};

/** The same as edits. Added code does not pass through the conversion. */
export function moduleFormChanges(file: TS.SourceFile): Omit<Changes, "imports"> {
  const nodes = MENTION.test(file.text) ? descendants(file) : [];
  const metas = nodes.filter(isImportMeta);
  const keywords = nodes.filter(isImportCall).map(({ expression }) => expression);
  const site = metas[0] ?? keywords[0];
  if (site === undefined) return { edits: [], appendices: [] };
  const [meta, load] = ["importMeta", "import"].map(namesIn(file).fresh);
  const text = `function ${meta}() {
  return ${IMPORT_META};
}
function ${load}(specifier, options) {
  return import(specifier, options);
}
`;
  return {
    edits: [
      ...metas.map((node) => ({ node, parts: [`${meta}()`] })),
      ...keywords.map((node) => ({ node, parts: [load] })),
    ],
    appendices: [{ text, site }],
  };
}
