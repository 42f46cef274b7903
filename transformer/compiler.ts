// The seam between the transform and a compiler. It has the shape of the classic API, which TypeScript 5 and 6 are, and
// which native/ gives TypeScript 7.
import type TS from "typescript";

/** The compiler that made the program being transformed. Its enums differ between versions, so no other will do. */
export let ts: typeof TS;

/** Every entry point calls this before it touches a node. */
export function useCompiler(compiler: typeof TS): void {
  ts = compiler;
}

/** A checker in another process, where each message costs more than most answers do. */
export interface RemoteChecker extends TS.TypeChecker {
  askEach<Item, Answer>(items: readonly Item[], ask: (item: Item) => Answer): Answer[];
}

export function isRemote(checker: TS.TypeChecker): checker is RemoteChecker {
  return "askEach" in checker;
}

/** `items.map(ask)`, with the questions in batches. `ask` may be stopped and run again, so it must have no effects. */
export function askEach<Item, Answer>(
  checker: TS.TypeChecker,
  items: readonly Item[],
  ask: (item: Item) => Answer,
): Answer[] {
  return isRemote(checker) ? checker.askEach(items, ask) : items.map((item) => ask(item));
}

/** The symbol itself, or what it imports or exports. */
export function unaliased(checker: TS.TypeChecker, symbol: TS.Symbol | undefined): TS.Symbol | undefined {
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** A program in another process, from which each file's tree has to be fetched. */
interface RemoteProgram extends TS.Program {
  fileNames(): string[];
  textOf(name: string): string;
  /** It may name more files than import this one. */
  importersOf(name: string): string[];
  declarationTextOf(name: string): string;
}

export function isRemoteProgram(program: TS.Program): program is RemoteProgram {
  return "importersOf" in program;
}

/** The names of a program's files, without the default libraries. */
export function fileNamesOf(program: TS.Program): string[] {
  return isRemoteProgram(program)
    ? program.fileNames()
    : filesWhere(program, () => true).map(({ fileName }) => fileName);
}

/** Those of the same files that pass a test which needs no tree. */
export function filesWhere(program: TS.Program, test: (name: string, text: string) => boolean): TS.SourceFile[] {
  if (isRemoteProgram(program)) {
    return program
      .fileNames()
      .flatMap((name) => (test(name, program.textOf(name)) ? program.getSourceFile(name)! : []));
  }
  return program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileDefaultLibrary(file) && test(file.fileName, file.text));
}

/** The declaration file that the compiler would write for a source file, whatever its options say about emitting. */
export function declarationTextOf(program: TS.Program, file: TS.SourceFile): string {
  if (isRemoteProgram(program)) return program.declarationTextOf(file.fileName);
  let declared = "";
  const write = (path: string, text: string): void => {
    if (/\.d\.[cm]?ts$/.test(path)) declared = text;
  };
  // The last argument is how the compiler's builders ask for it, and is not in the public types.
  (program.emit as (...args: unknown[]) => unknown)(file, write, undefined, true, undefined, true);
  return declared;
}

export type { TS };
