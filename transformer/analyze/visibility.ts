// Which files can see a container. Asking the checker about a file costs about as much as checking it.
import { type TS, ts } from "../compiler.js";
import { descendants } from "../syntax.js";
import { dependentsOf, type Import, JAVASCRIPT } from "./reach.js";

/** No type is seen outside the body of a function whose result is declared. */
function isSealed(node: TS.Node): boolean {
  const { parent } = node;
  return (
    parent !== undefined &&
    ts.isFunctionLike(parent) &&
    (parent as TS.FunctionDeclaration).body === node &&
    !!parent.type
  );
}

const surfaces = new WeakMap<TS.SourceFile, ReadonlySet<string>>();

/** The names that the types of a file's declarations can come from. */
function surfaceOf(file: TS.SourceFile): ReadonlySet<string> {
  if (!surfaces.has(file)) {
    const nodes = descendants(file, (node) => ts.isImportDeclaration(node) || isSealed(node));
    surfaces.set(file, new Set(nodes.filter(ts.isIdentifier).map(({ text }) => text)));
  }
  return surfaces.get(file)!;
}

function passesOn({ importer, specifier }: Import): boolean {
  // JavaScript has types in its comments, and declares members by assigning to them.
  if (importer.isDeclarationFile || JAVASCRIPT.test(importer.fileName)) return true;
  const { parent } = specifier;
  if (!ts.isImportDeclaration(parent)) return ts.findAncestor(specifier, isSealed) === undefined;
  if (parent.parent !== importer) return true;
  return descendants(parent).some((node) => ts.isIdentifier(node) && surfaceOf(importer).has(node.text));
}

/** The files in which an expression can have a type that `library` declares. It may hold more files than can. */
export function filesThatSee(program: TS.Program, library: readonly TS.SourceFile[]): ReadonlySet<TS.SourceFile> {
  return dependentsOf(program, library, passesOn);
}
