// Escape analysis: follows a new container to every place that it can reach. It accepts only the holders and the uses
// that are listed here, and the methods whose tags say what they do. Anything else lets the container escape.
import type { Descriptor } from "../../runtime/core/descriptor.js";
import { type TS, ts } from "../compiler.js";
import { methodsOf } from "../containers.js";
import { EFFECTS } from "../evaluate/tags.js";
import { bare, descendants, isAssigned, isTransparent } from "../syntax.js";
import { type Binding, Bindings, isExported, isVar } from "./bindings.js";

/** An expression that gives the container, to call or read a `member`, or else for its parent to go through. */
export interface Occurrence {
  readonly receiver: TS.Expression;
  readonly member: string | undefined;
}

/** Everywhere that some containers can be. */
export interface Extent {
  /** The constructions: one, or all that go into the same variable or field. */
  readonly sites: readonly TS.Node[];
  readonly occurrences: readonly Occurrence[];
  /** Whether an occurrence can give `undefined` or `null` in place of a container. */
  readonly canBeUnset: boolean;
}

export interface Escape {
  readonly node: TS.Node;
  readonly why: string;
}

export const OTHER_VALUE = "its holder is given another value";

function operatorOf(node: TS.Node): string {
  return ts.isBinaryExpression(node) ? ts.tokenToString(node.operatorToken.kind)! : "";
}

/** The outermost expression that only adds parentheses or types to this one. */
function wrapped(node: TS.Node): TS.Expression {
  return isTransparent(node.parent) ? wrapped(node.parent) : (node as TS.Expression);
}

/** Whether the value of an expression is dropped, or only tested. */
function isDiscarded(node: TS.Node): boolean {
  const { parent } = node;
  if (isTransparent(parent) || /^(&&|\|\||\?\?)$/.test(operatorOf(parent))) return isDiscarded(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition === node || isDiscarded(parent);
  if (operatorOf(parent) === ",") return (parent as TS.BinaryExpression).left === node || isDiscarded(parent);
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  const isStatement = ts.isExpressionStatement(parent) || ts.isIfStatement(parent) || ts.isForStatement(parent);
  return isStatement || ts.isVoidExpression(parent) || /^[=!]==$/.test(operatorOf(parent));
}

/** Whether a callback is sure not to see its third argument. */
function ignoresContainer(argument: TS.Expression | undefined): boolean {
  const callback = argument && bare(argument);
  if (callback === undefined || !(ts.isArrowFunction(callback) || ts.isFunctionExpression(callback))) return false;
  const { parameters } = callback;
  const isArguments = (node: TS.Node): boolean => ts.isIdentifier(node) && node.text === "arguments";
  const hasOwnArguments = ts.isFunctionExpression(callback) && descendants(callback).some(isArguments);
  return parameters.length <= 2 && !parameters.some(({ dotDotDotToken }) => dotDotDotToken) && !hasOwnArguments;
}

/** Follows each expression that gives the container. It is a list, and not a recursion: a chain can be thousands long. */
function occurrencesFrom(pending: TS.Node[], descriptor: Descriptor): Occurrence[] | Escape {
  const occurrences: Occurrence[] = [];
  for (const expression of pending) {
    const receiver = wrapped(expression);
    const access = receiver.parent;
    if (!ts.isPropertyAccessExpression(access)) {
      if (!isDiscarded(receiver)) occurrences.push({ receiver, member: undefined });
      continue;
    }
    const { name: node, parent: call } = access;
    const member = node.text;
    const method = member.startsWith("$") ? undefined : methodsOf(descriptor).get(member);
    const isCalled = ts.isCallExpression(call) && call.expression === access;
    const isDeleted = ts.isDeleteExpression(wrapped(access).parent);
    const isUsedAsMeant = method?.definition.kind === "get" ? !isCalled && !isAssigned(access) && !isDeleted : isCalled;
    if (!isUsedAsMeant) return { node, why: `${member} is used as a property` };
    if (method === undefined) return { node, why: `it has no ${member}` };
    const { tags } = method;
    if (!tags.has("iterates") && !EFFECTS.some((tag) => tags.has(tag)))
      return { node, why: `${member} needs the whole class` };
    if (tags.has("passesThis") && !ignoresContainer((call as TS.CallExpression).arguments[0])) {
      return { node, why: `${member} hands it to a callback that may take it` };
    }
    if (tags.has("returnsThis")) pending.push(call);
    occurrences.push({ receiver, member: tags.has("iterates") ? undefined : member });
  }
  return occurrences;
}

/** The escape analysis of one file. It follows each holder once, however many constructions go into it. */
export class EscapeAnalysis {
  private readonly bindings: Bindings;
  private readonly extents = new Map<Binding, Extent | Escape>();

  constructor(file: TS.SourceFile) {
    this.bindings = new Bindings(file);
  }

  extentOf(site: TS.Node, descriptor: Descriptor): Extent | Escape {
    const { parent } = wrapped(site);
    const isDeclared = ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent);
    if (!isDeclared && !/^(\?\?)?=$/.test(operatorOf(parent))) {
      const occurrences = occurrencesFrom([site], descriptor);
      return "why" in occurrences ? occurrences : { sites: [site], occurrences, canBeUnset: false };
    }
    const target = isDeclared ? parent.name : (parent as TS.BinaryExpression).left;
    const name = ts.isPropertyAccessExpression(target) && ts.isPrivateIdentifier(target.name) ? target.name : target;
    const holder = ts.isIdentifier(name) || ts.isPrivateIdentifier(name) ? this.bindings.of(name) : undefined;
    if (holder === undefined) {
      const why = isDeclared
        ? "it is held by neither a variable nor a #private field"
        : "it is stored where other code can reach it";
      return { node: target, why };
    }
    if (!this.extents.has(holder))
      this.extents.set(holder, this.checkHolder(holder) ?? this.follow(holder, descriptor));
    return this.extents.get(holder)!;
  }

  /** A holder is a plain variable or a private field, all of whose references are in sight. */
  private checkHolder(holder: Binding): Escape | undefined {
    const { name, rival } = holder;
    const declaration = name.parent;
    const statement = declaration.parent.parent;
    const isField = ts.isPropertyDeclaration(declaration) && !declaration.modifiers?.some(ts.isDecorator);
    const isVariable =
      ts.isVariableDeclaration(declaration) &&
      (ts.isVariableStatement(statement) || ts.isForStatement(statement)) &&
      !(declaration.parent.flags & ts.NodeFlags.Using);
    if (!isField && !isVariable) return { node: name, why: "it is held by neither a variable nor a #private field" };
    if (isVariable && isExported(declaration)) return { node: name, why: "it is exported" };
    if (rival !== undefined) return { node: rival, why: "its holder's name is declared again" };
    const node = this.bindings.dynamicUseOf(holder);
    return node && { node, why: `${ts.isIdentifier(node) ? "eval" : "with"} can reach it` };
  }

  private follow({ name, references }: Binding, descriptor: Descriptor): Extent | Escape {
    const declaration = name.parent as TS.VariableDeclaration;
    const values = declaration.initializer === undefined ? [] : [declaration.initializer];
    const pending: TS.Node[] = [];
    for (const reference of references) {
      if (ts.isExportSpecifier(reference.parent)) return { node: reference, why: "it is exported" };
      const isMember = ts.isPrivateIdentifier(reference) && ts.isPropertyAccessExpression(reference.parent);
      const whole = isMember ? reference.parent : reference;
      const assignment = whole.parent as TS.BinaryExpression;
      if (!isAssigned(whole)) pending.push(whole);
      else if (!/^(\?\?)?=$/.test(operatorOf(assignment)) || isAssigned(assignment))
        return { node: reference, why: OTHER_VALUE };
      else {
        values.push(assignment.right);
        // An assignment gives what the holder then has.
        if (operatorOf(assignment) === "??=" || ts.isNewExpression(bare(assignment.right))) pending.push(assignment);
      }
    }
    const sites = values.map(bare).filter((value) => !this.isNullish(value));
    const other = sites.find((value) => !ts.isNewExpression(value));
    if (other !== undefined) return { node: other, why: OTHER_VALUE };
    const occurrences = occurrencesFrom(pending, descriptor);
    const canBeUnset = declaration.initializer === undefined || isVar(declaration) || sites.length < values.length;
    return "why" in occurrences ? occurrences : { sites, occurrences, canBeUnset };
  }

  private isNullish(node: TS.Node): boolean {
    if (!ts.isIdentifier(node)) return node.kind === ts.SyntaxKind.NullKeyword;
    return node.text === "undefined" && this.bindings.of(node) === undefined;
  }
}
