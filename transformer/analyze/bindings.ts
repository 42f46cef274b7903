// Which declaration each name in a file means when the program runs. The checker is not asked, since it also binds names
// to declarations that exist only in types, and to a `var` where the engine has a caught value.
import { type TS, ts } from "../compiler.js";
import { descendants, isAmbient, ownerOf } from "../syntax.js";

export type Name = TS.Identifier | TS.PrivateIdentifier;

/** A variable, a parameter or a private member. */
export interface Binding {
  readonly name: Name;
  /** The stretch of the file in which its name means it. */
  readonly scope: TS.ReadonlyTextRange;
  readonly references: Name[];
  /** Another declaration of the name, if there is one that makes the references uncertain. */
  rival?: Name;
}

function isInType(node: TS.Node): boolean {
  if (ts.isQualifiedName(node.parent)) return isInType(node.parent);
  return ts.isTypeNode(node.parent) && !ts.isExpressionWithTypeArguments(node.parent);
}

/** Whether a name reads or writes a variable, declares something that has a value, or does neither. */
function roleOf(node: Name): "reference" | "declaration" | undefined {
  const { parent } = node;
  const { name, propertyName, label } = parent as Partial<TS.BindingElement & TS.LabeledStatement>;
  if (ts.isExportSpecifier(parent)) return (propertyName ?? name) === node ? "reference" : undefined;
  if (propertyName === node || label === node || isInType(node)) return undefined;
  if (name !== node || ts.isShorthandPropertyAssignment(parent)) return "reference";
  if (ts.isPrivateIdentifier(node)) return ts.isPropertyAccessExpression(parent) ? "reference" : "declaration";
  const namesNoVariable = [
    ts.isPropertyAccessExpression,
    ts.isPropertyAssignment,
    ts.isClassElement,
    ts.isTypeElement,
    ts.isJsxAttribute,
    ts.isTypeParameterDeclaration,
    ts.isInterfaceDeclaration,
    ts.isTypeAliasDeclaration,
  ];
  return namesNoVariable.some((test) => test(parent)) ? undefined : "declaration";
}

/** The variable or the parameter that a name is, or is a part of. */
function rootOf(name: Name): TS.Node {
  let node = name.parent;
  while (ts.isBindingElement(node)) node = node.parent.parent;
  return node;
}

export function isVar(node: TS.Node): boolean {
  return ts.isVariableDeclarationList(node.parent) && (node.parent.flags & ts.NodeFlags.BlockScoped) === 0;
}

export function isExported(node: TS.Node): boolean {
  const statement = node.parent.parent;
  return (
    ts.isVariableStatement(statement) && !!statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)
  );
}

/** Nothing, for any form of declaration that is not listed here. */
function scopeOf(name: Name): TS.ReadonlyTextRange | undefined {
  const node = rootOf(name);
  if (ts.findAncestor(node, isAmbient) !== undefined) return undefined;
  if (ts.isPrivateIdentifier(name)) return (node.parent as TS.ClassLikeDeclaration).members;
  if (ts.isFunctionExpression(node)) return node;
  if (ts.isParameter(node)) {
    const { parameters, end } = node.parent;
    // A decorator of a parameter runs outside the function.
    return parameters.some(({ modifiers }) => modifiers?.some(ts.isDecorator))
      ? undefined
      : { pos: parameters.pos, end };
  }
  if (!ts.isVariableDeclaration(node)) return undefined;
  if (ts.isCatchClause(node.parent)) return node.parent;
  const isBody = (each: TS.Node): boolean =>
    ts.isSourceFile(each) ||
    ts.isModuleBlock(each) ||
    (ts.isBlock(each) && (ts.isFunctionLike(each.parent) || ts.isClassStaticBlockDeclaration(each.parent)));
  if (isVar(node)) return ts.findAncestor(node, isBody);
  const statement = node.parent.parent;
  const around = ts.isVariableStatement(statement) ? statement.parent : statement;
  return ts.isCaseClause(around) || ts.isDefaultClause(around) ? around.parent : around;
}

/** Binds all the names in a file that have one text, which come in source order. */
function bindAll(names: readonly Name[], found: Map<Name, Binding>): void {
  const declared = names.filter((name) => roleOf(name) === "declaration");
  const bindings = declared.flatMap((name): Binding[] => {
    const scope = scopeOf(name);
    return scope === undefined ? [] : [{ name, scope, references: [] }];
  });
  const byOwner = new Map<TS.Node, Name[]>();
  for (const name of declared) byOwner.get(ownerOf(name))?.push(name) ?? byOwner.set(ownerOf(name), [name]);
  for (const binding of bindings) {
    found.set(binding.name, binding);
    // It may be one variable with a parameter, another `var` or a function, or be hidden by a caught value.
    if (isVar(rootOf(binding.name)))
      binding.rival = byOwner.get(ownerOf(binding.name))!.find((name) => name !== binding.name);
  }

  // Scopes nest, so a stack has those that the sweep is inside.
  const ahead = bindings.toSorted((a, b) => b.scope.pos - a.scope.pos || a.scope.end - b.scope.end);
  let open: Binding[] = [];
  for (const name of names) {
    while (ahead.length > 0 && ahead.at(-1)!.scope.pos < name.end) open.push(ahead.pop()!);
    open = open.filter(({ scope }) => name.end <= scope.end);
    const role = roleOf(name);
    if (role === "reference" && open.length > 0) found.set(name, open.at(-1)!).get(name)!.references.push(name);
    // What a namespace exports is also seen from its other blocks.
    if (role === "declaration" && (!found.has(name) || isExported(rootOf(name)))) {
      for (const binding of open) if (binding.name !== name) binding.rival ??= name;
    }
  }
}

export class Bindings {
  private readonly unbound = new Map<string, Name[]>();
  private readonly found = new Map<Name, Binding>();
  /** The places that can reach any variable by its name, or give the name another meaning. */
  private readonly dynamic: TS.Node[] = [];

  constructor(file: TS.SourceFile) {
    for (const node of descendants(file)) {
      const isName = ts.isIdentifier(node) || ts.isPrivateIdentifier(node);
      if (isName) this.unbound.get(node.text)?.push(node) ?? this.unbound.set(node.text, [node]);
      if (isName ? node.text === "eval" : node.kind === ts.SyntaxKind.WithStatement) this.dynamic.push(node);
    }
  }

  /** What a name declares or refers to. Nothing, for a global, an import, a function and the like. */
  of(name: Name): Binding | undefined {
    bindAll(this.unbound.get(name.text) ?? [], this.found);
    this.unbound.delete(name.text);
    return this.found.get(name);
  }

  /** An `eval` or a `with` that can see a binding. */
  dynamicUseOf({ scope }: Binding): TS.Node | undefined {
    return this.dynamic.find(({ end }) => scope.pos < end && end <= scope.end);
  }
}
