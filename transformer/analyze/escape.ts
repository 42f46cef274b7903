// Follows a new container to every place that it can reach. Whatever is not known to be harmless lets it out.
import { type TS, ts } from "../compiler.js";
import { bare, descendants, isAmbient, isAssigned, isTransparent, ownerOf } from "../syntax.js";

/** An expression that gives the container, to call or read a `member`, or else for its parent to go through. */
export interface Touch {
  readonly receiver: TS.Expression;
  readonly member: string | undefined;
}

export interface Confined {
  /** This construction, and any other that goes into the same variable or field. */
  readonly sites: readonly TS.Node[];
  readonly touches: readonly Touch[];
}

export interface Outlet {
  readonly node: TS.Node;
  readonly why: string;
}

const GETTERS = ["size", "isEmpty"];
const VIEWS = ["keys", "values", "entries"];

/** The methods that give the container back. */
const CHAINED = ["set", "add"];

/** Those that hand it to nobody, and `forEach`, whose callback is checked. */
export const COMMON_METHODS: readonly string[] = [
  ...CHAINED,
  ...["get", "has", "delete", "clear", "forEach", "ensureCapacity", "tryAdd", "intern", "indexOf", "at"],
  ...["getOrDefault", "getOrInsert", "getOrInsertComputed", "addValue", "put", "putIfAbsent"],
  ...["compute", "computeIfAbsent", "computeIfPresent", "merge"],
];

type Name = TS.Identifier | TS.PrivateIdentifier;

const namesByScope = new WeakMap<TS.Node, ReadonlyMap<string, readonly Name[]>>();

function namesIn(scope: TS.Node, text: string): readonly Name[] {
  if (!namesByScope.has(scope)) {
    const names = new Map<string, Name[]>();
    for (const node of descendants(scope)) {
      if (!ts.isIdentifier(node) && !ts.isPrivateIdentifier(node)) continue;
      if (!names.has(node.text)) names.set(node.text, []);
      names.get(node.text)!.push(node);
    }
    namesByScope.set(scope, names);
  }
  return namesByScope.get(scope)!.get(text) ?? [];
}

function operatorOf(node: TS.Node): string {
  return ts.isBinaryExpression(node) ? ts.tokenToString(node.operatorToken.kind)! : "";
}

/** Whether the value of an expression is dropped, or only tested. */
function isSpent(node: TS.Node): boolean {
  const { parent } = node;
  if (isTransparent(parent) || /^(&&|\|\||\?\?)$/.test(operatorOf(parent))) return isSpent(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition === node || isSpent(parent);
  if (operatorOf(parent) === ",") return (parent as TS.BinaryExpression).left === node || isSpent(parent);
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  const isStatement = ts.isExpressionStatement(parent) || ts.isIfStatement(parent) || ts.isForStatement(parent);
  return isStatement || ts.isVoidExpression(parent) || /^[=!]==$/.test(operatorOf(parent));
}

/** Whether a callback is sure not to see its third argument. */
function ignoresContainer(argument: TS.Expression | undefined): boolean {
  const callback = argument && bare(argument);
  if (callback === undefined || !(ts.isArrowFunction(callback) || ts.isFunctionExpression(callback))) return false;
  const { parameters } = callback;
  const hasOwnArguments = ts.isFunctionExpression(callback) && namesIn(callback, "arguments").length > 0;
  return parameters.length <= 2 && !parameters.some(({ dotDotDotToken }) => dotDotDotToken) && !hasOwnArguments;
}

function isExported(statement: TS.VariableStatement): boolean {
  return statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false;
}

class Follower {
  readonly sites = new Set<TS.Node>();
  readonly touches: Touch[] = [];
  /** Expressions that give the container. It is a list, and not a recursion, since a chain can be thousands long. */
  readonly pending: TS.Node[] = [];
  private readonly holders = new Set<TS.Node>();

  constructor(private readonly checker: TS.TypeChecker) {}

  /** Takes one step from an expression that gives the container. */
  follow(expression: TS.Node): Outlet | undefined {
    let receiver = expression as TS.Expression;
    while (isTransparent(receiver.parent)) receiver = receiver.parent as TS.Node as TS.Expression;
    const { parent } = receiver;
    if (ts.isPropertyAccessExpression(parent)) return this.member(receiver, parent);
    if (isSpent(receiver)) return undefined;
    if (this.sites.has(expression) && (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent))) {
      return this.holder(parent);
    }
    if (this.sites.has(expression) && /^(\?\?)?=$/.test(operatorOf(parent))) {
      this.pending.push(parent);
      const { left } = parent as TS.BinaryExpression;
      const name = ts.isPropertyAccessExpression(left) && ts.isPrivateIdentifier(left.name) ? left.name : left;
      const isName = ts.isIdentifier(name) || ts.isPrivateIdentifier(name);
      const [declaration] = (isName && this.checker.getSymbolAtLocation(name)?.declarations) || [];
      const isOwn = declaration?.getSourceFile() === parent.getSourceFile();
      return isOwn ? this.holder(declaration) : { node: left, why: "it is stored where other code can reach it" };
    }
    this.touches.push({ receiver, member: undefined });
    return undefined;
  }

  private member(receiver: TS.Expression, access: TS.PropertyAccessExpression): Outlet | undefined {
    const { name, parent: call } = access;
    const member = name.text;
    const isCalled = ts.isCallExpression(call) && call.expression === access;
    const isRead = GETTERS.includes(member) && !isCalled && !isAssigned(access);
    if (!isRead && !(isCalled && [...COMMON_METHODS, ...VIEWS].includes(member))) {
      return { node: name, why: isCalled ? `${member} needs the whole class` : `${member} is used as a property` };
    }
    if (isCalled && member === "forEach" && !ignoresContainer(call.arguments[0])) {
      return { node: name, why: "forEach hands it to a callback that may take it" };
    }
    if (CHAINED.includes(member)) this.pending.push(call);
    this.touches.push({ receiver, member: VIEWS.includes(member) ? undefined : member });
    return undefined;
  }

  /** Follows each mention of a variable or a field. */
  private holder(declaration: TS.Node): Outlet | undefined {
    if (this.holders.has(declaration)) return undefined;
    this.holders.add(declaration);
    const { name, initializer, modifiers } = declaration as TS.PropertyDeclaration;
    const statement = declaration.parent.parent;
    const isField =
      ts.isPropertyDeclaration(declaration) && ts.isPrivateIdentifier(name) && !modifiers?.some(ts.isDecorator);
    const isVariable =
      ts.isVariableDeclaration(declaration) &&
      ts.isIdentifier(name) &&
      (ts.isVariableStatement(statement) || ts.isForStatement(statement)) &&
      !(declaration.parent.flags & ts.NodeFlags.Using) &&
      !isAmbient(statement);
    if (!isField && !isVariable)
      return { node: name ?? declaration, why: "it is held by neither a variable nor a #private field" };
    if (ts.isVariableStatement(statement) && isExported(statement)) return { node: name, why: "it is exported" };
    const scope = isField ? declaration.parent : ownerOf(declaration);
    const [evaluation] = namesIn(scope, "eval");
    if (evaluation !== undefined) return { node: evaluation, why: "eval can reach it" };

    const values = [initializer];
    for (const mention of namesIn(scope, (name as Name).text)) {
      if (mention === name || !this.refersTo(mention, declaration)) continue;
      if (ts.isExportSpecifier(mention.parent)) return { node: mention, why: "it is exported" };
      const whole = isField && ts.isPropertyAccessExpression(mention.parent) ? mention.parent : mention;
      if (!isAssigned(whole)) this.pending.push(whole);
      else if (/^(\?\?)?=$/.test(operatorOf(whole.parent)) && !isAssigned(whole.parent))
        values.push((whole.parent as TS.BinaryExpression).right);
      else return { node: mention, why: "its holder is given another value" };
      // Even where `??=` gives it nothing, it gives the container.
      if (operatorOf(whole.parent) === "??=" && isAssigned(whole)) this.pending.push(whole.parent);
    }
    return values.map((value) => value && this.value(bare(value))).find(Boolean);
  }

  /** Takes in what a holder is given. */
  private value(node: TS.Expression): Outlet | undefined {
    if (/^(undefined|null)$/.test(node.getText()) || this.sites.has(node)) return undefined;
    if (!ts.isNewExpression(node)) return { node, why: "its holder is given another value" };
    this.sites.add(node);
    this.pending.push(node);
    return undefined;
  }

  /** When in doubt, it does. */
  private refersTo(mention: Name, declaration: TS.Node): boolean {
    const { parent } = mention;
    const { name, propertyName, label } = parent as Partial<TS.BindingElement & TS.LabeledStatement>;
    if (ts.isExportSpecifier(parent) || ts.isExportAssignment(parent)) return ts.isSourceFile(ownerOf(declaration));
    const isMember = ts.isPropertyAccessExpression(parent) && ts.isIdentifier(mention) && name === mention;
    if (isMember || propertyName === mention || label === mention || ts.isTypeQueryNode(parent)) return false;
    const symbol =
      ts.isShorthandPropertyAssignment(parent) && name === mention
        ? this.checker.getShorthandAssignmentValueSymbol(parent)
        : this.checker.getSymbolAtLocation(mention);
    return symbol?.declarations?.includes(declaration as TS.Declaration) ?? true;
  }
}

export function confinementOf(checker: TS.TypeChecker, site: TS.Node): Confined | Outlet {
  const follower = new Follower(checker);
  const { sites, touches, pending } = follower;
  sites.add(site);
  pending.push(site);
  for (const expression of pending) {
    const outlet = follower.follow(expression);
    if (outlet !== undefined) return outlet;
  }
  return { sites: [...sites], touches };
}
