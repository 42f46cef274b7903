// The runtime's own TypeScript source, which the package ships, indexed by top-level name.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type TS, ts } from "../compiler.js";
import type { Registration } from "../containers.js";

const RUNTIME = join(__dirname, "..", "..", "..", "..", "runtime");

export type KernelFunction = (
  | TS.MethodDeclaration
  | TS.GetAccessorDeclaration
  | TS.FunctionDeclaration
  | TS.ConstructorDeclaration
) & {
  readonly body: TS.Block;
};

/** A top-level class or function, or the initializer of a constant. */
type Declaration = TS.ClassDeclaration | TS.FunctionDeclaration | TS.Expression;

/** The error for kernel code that the specializer cannot follow. It is a fault in primmap, not in the user's code. */
export function outsideSubset(node: TS.Node, what: string): Error {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  return new Error(`primmap: ${file.fileName}:${line + 1} is outside the kernel subset: ${what}`);
}

export function parameterNames({ parameters }: KernelFunction): string[] {
  return parameters.map(({ name, initializer, dotDotDotToken }) => {
    if (ts.isIdentifier(name) && (initializer ?? dotDotDotToken) === undefined) return name.text;
    throw outsideSubset(name, "a parameter that is not a plain name");
  });
}

/** Whether a member's doc comment has a tag, such as `@hot`. */
export function hasTag(node: TS.Node, tag: string): boolean {
  return new RegExp(`@${tag}\\b`).test(node.getSourceFile().text.slice(node.pos, node.getStart()));
}

export class KernelSource {
  private readonly declarations = new Map<string, Declaration[]>();

  constructor(files: readonly TS.SourceFile[]) {
    for (const statement of files.flatMap((file) => file.statements)) {
      if (ts.isClassDeclaration(statement) || ts.isFunctionDeclaration(statement)) this.add(statement.name, statement);
      for (const { name, initializer } of ts.isVariableStatement(statement)
        ? statement.declarationList.declarations
        : []) {
        if (initializer !== undefined) this.add(name, initializer);
      }
    }
  }

  private add(name: TS.Node | undefined, declaration: Declaration): void {
    if (name === undefined || !ts.isIdentifier(name)) return;
    this.declarations.set(name.text, [...(this.declarations.get(name.text) ?? []), declaration]);
  }

  lookup(name: string): Declaration | undefined {
    const [found, twin] = this.declarations.get(name) ?? [];
    if (twin !== undefined) throw outsideSubset(twin, `'${name}' is declared in two files`);
    return found;
  }

  /** The methods that instances of a class have, its own and inherited, by name. Getters and its constructor count too. */
  methodsOf(Class: { readonly name: string }): Map<string, KernelFunction> {
    const parent = Object.getPrototypeOf(Class);
    const methods = parent === Function.prototype ? new Map<string, KernelFunction>() : this.methodsOf(parent);
    const declaration = this.lookup(Class.name);
    for (const member of declaration !== undefined && ts.isClassDeclaration(declaration) ? declaration.members : []) {
      const isFunction =
        ts.isMethodDeclaration(member) || ts.isGetAccessor(member) || ts.isConstructorDeclaration(member);
      if (isFunction && member.body !== undefined) {
        methods.set(member.name?.getText() ?? "constructor", member as KernelFunction);
      }
    }
    return methods;
  }
}

const parsed = new WeakMap<object, Map<string, TS.SourceFile[]>>();

function parseFolder(folder: string): TS.SourceFile[] {
  const folders = parsed.get(ts) ?? new Map<string, TS.SourceFile[]>();
  if (!folders.has(folder)) {
    const names = readdirSync(join(RUNTIME, folder)).filter((name) => name.endsWith(".ts") && name !== "types.ts");
    const files = names.map((name) => {
      const text = readFileSync(join(RUNTIME, folder, name), "utf8");
      const settings = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
      return ts.createSourceFile(`runtime/${folder}/${name}`, text, settings, true);
    });
    parsed.set(ts, folders.set(folder, files));
  }
  return folders.get(folder)!;
}

export function kernelSourceOf({ folders }: Registration): KernelSource {
  return new KernelSource(["core", "kinds", "kernel", ...folders].flatMap(parseFolder));
}
