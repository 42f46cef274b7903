// Under the option `standalone`: the exports whose declarations name primmap, which their users would have to install.
import { posix } from "node:path";
import { declarationTextOf, type TS, ts } from "../compiler.js";
import { Code, createDiagnostic } from "../diagnostics.js";
import { descendants } from "../syntax.js";
import { isInLibrary, libraryLoadsIn, PACKAGE } from "./library.js";

const COMMENT_OR_STRING = /\/\*[\s\S]*?\*\/|\/\/.*|("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')/g;
const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*["']([^"']*)["']/g;
const DECLARED = /\b(?:class|function|const enum|const|let|var|type|interface|enum|namespace) ([\p{ID_Continue}$]+)/u;

/** The names that an import in a declaration file binds. */
function boundBy(statement: string): string[] {
  const clause = /^import\b(?: type\b)?([^"']*)(?:from|= require)/.exec(statement)?.[1] ?? "";
  return clause.split(",").flatMap((part) => part.match(/[\p{ID_Continue}$]+/gu)?.at(-1) ?? []);
}

/**
 * Only the compiler knows what it will write for a type that it infers, so this reads what it writes. There each
 * statement starts a line, and all that is inside it is indented.
 */
export function declarationErrorsIn(program: TS.Program, file: TS.SourceFile): TS.Diagnostic[] {
  const own = libraryLoadsIn(program.getTypeChecker(), file).map(
    ({ specifier }) => (specifier as TS.StringLiteral).text,
  );
  const isLibrary = (path: string): boolean =>
    path.startsWith(".")
      ? isInLibrary(program, posix.join(file.fileName, "..", path))
      : own.includes(path) || path.split("/")[0] === PACKAGE;
  const loadsLibrary = (text: string): boolean => [...text.matchAll(SPECIFIER)].some(([, path]) => isLibrary(path));
  const statements = declarationTextOf(program, file)
    .replace(COMMENT_OR_STRING, "$1")
    .split(/^(?=[a-z])/m);
  const imports = statements.filter((text) => text.startsWith("import") && loadsLibrary(text));
  const bound = imports.flatMap(boundBy);
  const mentions = (text: string): boolean =>
    text.match(/(?<![\p{ID_Continue}$.])[\p{ID_Continue}$]+/gu)?.some((word) => bound.includes(word)) ?? false;
  const naming = statements.filter((text) => !imports.includes(text) && (loadsLibrary(text) || mentions(text)));

  const places = new Map<TS.Node, string>();
  for (const text of naming.length > 0 ? naming : imports.slice(0, 1)) {
    const name = DECLARED.exec(text.split("\n")[0])?.[1];
    const isInside = (node: TS.Node): boolean => ts.isFunctionLike(node) || ts.isClassLike(node);
    const declared = descendants(file, isInside)
      .map((node) => (node as TS.NamedDeclaration).name)
      .find((each) => each !== undefined && ts.isIdentifier(each) && each.text === name);
    const place =
      declared ?? file.statements.findLast((node) => /^export\b/.test(node.getText())) ?? file.statements[0];
    places.set(place, declared === undefined ? "an export" : name!);
  }
  return [...places].map(([node, name]) => {
    const message = `The declaration of ${name} names a type of primmap, which "standalone" rules out, since its users would need primmap. Give it a type such as Map<number, number> or number, or do not export it.`;
    return createDiagnostic({ code: Code.declaresLibrary, message }, node);
  });
}
