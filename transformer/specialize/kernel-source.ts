// The runtime's own code, as the package ships it for bundlers, by top-level name.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Comment, parse } from "acorn";
import type { ES } from "./tree.js";

const RUNTIME = join(__dirname, "..", "..", "..", "esm");

const TOP_LEVEL = /^(?:export )?(?:class|function|const) (\w+)/gm;

export type KernelFunction = ES.FunctionDeclaration | ES.FunctionExpression | ES.ArrowFunctionExpression;

export interface Method {
  readonly definition: ES.MethodDefinition;
  /** The text of its doc comment. */
  readonly doc: string;
}

/** A top-level class or function, or the initializer of a constant. */
type Declaration = ES.ClassDeclaration | ES.FunctionDeclaration | ES.Expression;

interface Parsed {
  readonly declarations: ReadonlyMap<string, Declaration>;
  readonly comments: readonly Comment[];
}

/** The error for kernel code that the specializer cannot follow. It is a fault in primmap, not in the user's code. */
export function outsideSubset({ loc }: ES.Node, what: string): Error {
  return new Error(`primmap: ${loc?.source}:${loc?.start.line} is outside the kernel subset: ${what}`);
}

export function hasTag({ doc }: Method, tag: "hot" | "inline"): boolean {
  return doc.includes(`@${tag}`);
}

/** Which of its parameters the tag `@spread name` names, or -1. */
export function spreadParameter({ definition, doc }: Method): number {
  const [, text] = /@spread (\w+)/.exec(doc) ?? [];
  const index =
    text === undefined ? -1 : definition.value.params.findIndex((each) => (each as ES.Identifier).name === text);
  if (text !== undefined && index < 0) throw outsideSubset(definition, `@spread names no parameter: '${text}'`);
  return index;
}

function parseFile(path: string, text: string): Parsed {
  const comments: Comment[] = [];
  const settings = { sourceType: "module", locations: true, sourceFile: path, onComment: comments } as const;
  const declarations = new Map<string, Declaration>();
  for (const outer of parse(text, { ecmaVersion: 2020, ...settings }).body) {
    const statement = outer.type === "ExportNamedDeclaration" ? outer.declaration : outer;
    if (statement?.type === "ClassDeclaration" || statement?.type === "FunctionDeclaration") {
      declarations.set(statement.id.name, statement);
    }
    for (const { id, init } of statement?.type === "VariableDeclaration" ? statement.declarations : []) {
      if (id.type === "Identifier" && init) declarations.set(id.name, init);
    }
  }
  return { declarations, comments };
}

export class KernelSource {
  private readonly paths = new Map<string, string[]>();
  private readonly parsed = new Map<string, Parsed>();
  private readonly methods = new Map<object, ReadonlyMap<string, Method>>();

  /** A file is parsed when one of its names is first wanted. */
  constructor(private readonly texts: ReadonlyMap<string, string>) {
    for (const [path, text] of texts) {
      for (const [, name] of text.matchAll(TOP_LEVEL)) this.paths.set(name, [...(this.paths.get(name) ?? []), path]);
    }
  }

  private fileOf(name: string): Parsed | undefined {
    const [path, twin] = this.paths.get(name) ?? [];
    if (twin !== undefined) throw new Error(`primmap: the kernel's '${name}' is declared in ${path} and in ${twin}`);
    if (path !== undefined && !this.parsed.has(path)) this.parsed.set(path, parseFile(path, this.texts.get(path)!));
    return this.parsed.get(path);
  }

  lookup(name: string): Declaration | undefined {
    return this.fileOf(name)?.declarations.get(name);
  }

  /** The class that `Class`, or the one of its bases that has this node, extends. */
  baseAround(Class: { readonly name: string }, { loc, start }: ES.Node): { readonly name: string } {
    const own = this.lookup(Class.name)!;
    const isInside = own.loc!.source === loc!.source && own.start <= start && start < own.end;
    return isInside
      ? Object.getPrototypeOf(Class)
      : this.baseAround(Object.getPrototypeOf(Class), { loc, start } as ES.Node);
  }

  /** A class's methods and getters, its own and inherited, by name. Of its constructors, the one that is `@hot`. */
  methodsOf(Class: { readonly name: string }): ReadonlyMap<string, Method> {
    const known = this.methods.get(Class);
    if (known !== undefined) return known;
    const parent = Object.getPrototypeOf(Class);
    const methods = new Map(parent === Function.prototype ? [] : this.methodsOf(parent));
    const declaration = this.lookup(Class.name);
    let from = declaration?.start ?? 0;
    for (const definition of declaration?.type === "ClassDeclaration" ? declaration.body.body : []) {
      const comments = this.fileOf(Class.name)!.comments.filter(
        ({ start }) => start > from && start < definition.start,
      );
      from = definition.end;
      if (definition.type !== "MethodDefinition" || definition.static) continue;
      const method = { definition, doc: comments.findLast(({ type }) => type === "Block")?.value ?? "" };
      const { key, kind } = definition;
      const name = key.type === "MemberExpression" ? key.property : key;
      if (name.type !== "Identifier" || (kind === "constructor" && !hasTag(method, "hot"))) continue;
      methods.set(name === key ? name.name : `Symbol.${name.name}`, method);
    }
    this.methods.set(Class, methods);
    return methods;
  }
}

let shipped: KernelSource | undefined;

export function runtimeSource(): KernelSource {
  if (shipped === undefined) {
    const paths = readdirSync(RUNTIME, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".js"));
    shipped = new KernelSource(new Map(paths.map((path) => [path, readFileSync(join(RUNTIME, path), "utf8")])));
  }
  return shipped;
}
