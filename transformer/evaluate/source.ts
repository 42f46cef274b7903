// The runtime's own code, as the package ships it for bundlers.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { type Comment, parse } from "acorn";
import { type Tag, Tags } from "./tags.js";
import { type ES, outsideSubset } from "./tree.js";

const RUNTIME = join(__dirname, "..", "..", "..", "esm");

const CALLABLE = /^(?:export )?(?:class|function) (\w+)/gm;

/** What the name of a static method starts with. */
export const STATIC = "static ";

export type KernelFunction = ES.FunctionDeclaration | ES.FunctionExpression | ES.ArrowFunctionExpression;

/** A top-level class or function, or a constant with its initializer. */
export interface TopLevel {
  readonly name: string;
  readonly node: ES.ClassDeclaration | ES.FunctionDeclaration | ES.Expression;
  readonly tags: Tags;
}

/** A top-level function, or a constructor, method or getter. */
export interface Callable {
  /** For a method with a well-known symbol, such as `Symbol.iterator`. */
  readonly name: string;
  readonly node: KernelFunction;
  readonly tags: Tags;
  /** The class that declares it. */
  readonly owner?: TopLevel;
}

export interface Method extends Callable {
  readonly owner: TopLevel;
  readonly definition: ES.MethodDefinition;
}

interface Module {
  readonly declarations: ReadonlyMap<string, TopLevel>;
  /** By local name. */
  readonly imports: ReadonlyMap<string, { readonly path: string; readonly name: string }>;
  /** The tags of the doc comment that stands right before a node. */
  tagsAt(node: ES.Node): Tags;
}

function parseModule(path: string, text: string): Module {
  const comments: Comment[] = [];
  const settings = { sourceType: "module", locations: true, sourceFile: path, onComment: comments } as const;
  const { body } = parse(text, { ecmaVersion: 2020, ...settings });
  const docs = new Map<number, string>();
  const space = /\s*/y;
  for (const { type, value, end } of comments) {
    space.lastIndex = end;
    if (type === "Block") docs.set(end + space.exec(text)![0].length, value);
  }
  const tagsAt = (node: ES.Node): Tags => new Tags(docs.get(node.start) ?? "", node);

  const declarations = new Map<string, TopLevel>();
  const imports = new Map<string, { path: string; name: string }>();
  for (const outer of body) {
    const statement = outer.type === "ExportNamedDeclaration" ? outer.declaration : outer;
    const add = (name: string, node: TopLevel["node"]): unknown =>
      declarations.set(name, { name, node, tags: tagsAt(outer) });
    if (statement?.type === "ClassDeclaration" || statement?.type === "FunctionDeclaration") {
      add(statement.id.name, statement);
    } else if (statement?.type === "VariableDeclaration" && statement.kind === "const") {
      for (const { id, init } of statement.declarations) if (id.type === "Identifier") add(id.name, init!);
    } else if (statement?.type === "ImportDeclaration") {
      const from = posix.join(posix.dirname(path), statement.source.value as string);
      for (const each of statement.specifiers) {
        if (each.type !== "ImportSpecifier") continue;
        imports.set(each.local.name, { path: from, name: (each.imported as ES.Identifier).name });
      }
    }
  }
  return { declarations, imports, tagsAt };
}

export class RuntimeSource {
  /** The files that declare a class or a function of each name. */
  private readonly paths = new Map<string, string[]>();
  private readonly modules = new Map<string, Module>();
  private readonly methods = new Map<TopLevel, ReadonlyMap<string, Method>>();
  private readonly tagged = new Map<Tag, ReadonlySet<string>>();
  private readonly properties = new Map<TopLevel, ReadonlyMap<string, string>>();

  /** `texts` has each file by its path. A file is parsed when one of its names is first wanted. */
  constructor(readonly texts: ReadonlyMap<string, string>) {
    for (const [path, text] of texts) {
      for (const [, name] of text.matchAll(CALLABLE)) this.paths.set(name, [...(this.paths.get(name) ?? []), path]);
    }
  }

  private moduleAt(path: string): Module {
    if (!this.modules.has(path)) this.modules.set(path, parseModule(path, this.texts.get(path) ?? ""));
    return this.modules.get(path)!;
  }

  private lookup(path: string, name: string): TopLevel | undefined {
    const { declarations, imports } = this.moduleAt(path);
    const imported = imports.get(name);
    return imported === undefined ? declarations.get(name) : this.lookup(imported.path, imported.name);
  }

  /** What an identifier that is not a local refers to, in its own file or through an import. */
  resolve({ name, loc }: ES.Identifier): TopLevel | undefined {
    return this.lookup(loc?.source ?? "", name);
  }

  /** The source of one of the runtime's classes or functions. Its name must be unique. */
  declarationOf({ name }: { readonly name: string }): TopLevel | undefined {
    const [path, another] = this.paths.get(name) ?? [];
    if (another !== undefined) throw new Error(`primmap: the runtime declares '${name}' in ${path} and in ${another}`);
    return path === undefined ? undefined : this.lookup(path, name);
  }

  /** The names of all methods with a tag, in any class. No file is parsed for this. */
  namesTagged(tag: Tag): ReadonlySet<string> {
    if (!this.tagged.has(tag)) {
      const pattern = new RegExp(` @${tag}\\b.*?\\*/\\s*([\\w$]*)`, "gs");
      const found = [...this.texts.values()].flatMap((text) => Array.from(text.matchAll(pattern), ([, name]) => name));
      this.tagged.set(tag, new Set(found.filter(Boolean)));
    }
    return this.tagged.get(tag)!;
  }

  declares(name: string): boolean {
    return this.paths.has(name);
  }

  /** The class that a class extends, unless that is one of the engine's. */
  baseOf(Class: TopLevel): TopLevel | undefined {
    const { superClass } = Class.node as ES.ClassDeclaration;
    if (superClass && superClass.type !== "Identifier") throw outsideSubset(superClass, "a base class with no name");
    return superClass ? this.resolve(superClass) : undefined;
  }

  /** The engine's class that a class is derived from, such as `Error`. */
  builtInBaseOf(Class: TopLevel): ES.Identifier | undefined {
    const base = this.baseOf(Class);
    if (base !== undefined) return this.builtInBaseOf(base);
    return ((Class.node as ES.ClassDeclaration).superClass as ES.Identifier | null) ?? undefined;
  }

  /** The constructor, methods and getters of a class, its own and inherited, in source order. */
  methodsOf(owner: TopLevel): ReadonlyMap<string, Method> {
    const known = this.methods.get(owner);
    if (known !== undefined) return known;
    const base = this.baseOf(owner);
    const methods = new Map(base && this.methodsOf(base));
    const { body, loc } = owner.node as ES.ClassDeclaration;
    const path = loc!.source!;
    for (const definition of body.body as ES.MethodDefinition[]) {
      if (definition.static && definition.kind !== "method") continue;
      if (definition.kind === "set") throw outsideSubset(definition, "a setter");
      const name =
        (definition.static ? STATIC : "") + this.texts.get(path)!.slice(definition.key.start, definition.key.end);
      const tags = this.moduleAt(path).tagsAt(definition);
      methods.set(name, { name, node: definition.value, tags, owner, definition });
    }
    this.methods.set(owner, methods);
    return methods;
  }

  /** The types of a class's fields, from the `@property` tags of its constructor, of itself and of its bases. */
  propertiesOf(Class: TopLevel): ReadonlyMap<string, string> {
    if (!this.properties.has(Class)) {
      const base = this.baseOf(Class);
      const own = [Class, this.methodsOf(Class).get("constructor")].flatMap(
        (each) => each?.tags.types("property") ?? [],
      );
      this.properties.set(Class, new Map([...(base === undefined ? [] : this.propertiesOf(base)), ...own]));
    }
    return this.properties.get(Class)!;
  }
}

let shipped: RuntimeSource | undefined;

export function runtimeSource(): RuntimeSource {
  if (shipped === undefined) {
    const paths = readdirSync(RUNTIME, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".js"));
    const read = (path: string): [string, string] => [
      path.replaceAll("\\", "/"),
      readFileSync(join(RUNTIME, path), "utf8"),
    ];
    shipped = new RuntimeSource(new Map(paths.map(read)));
  }
  return shipped;
}
