// Which containers or classes can reach an expression whose own type does not say so.
// It follows variables, fields, parameters and results through the files that it is given, with no regard to order or
// to which call is which.
import { type TS, ts, unaliased } from "../compiler.js";
import { descendants, isTransparent } from "../syntax.js";
import { marksOf } from "./marks.js";
import { operandsGivenBy } from "./sites.js";

export class Flows {
  /** What is put into each declaration: expressions, and other declarations. A function stands for its result. */
  private readonly inflows = new Map<TS.Node, TS.Node[]>();

  constructor(
    private readonly checker: TS.TypeChecker,
    files: readonly TS.SourceFile[],
  ) {
    for (const file of files) for (const node of descendants(file)) this.record(node);
  }

  /** The types of the containers that `expression` can be, nearest first. */
  containersAt(expression: TS.Expression): TS.Type[] {
    const found = new Set<TS.Type>();
    const reached = new Set<TS.Node>([expression]);
    for (const node of reached) {
      const type = this.checker.getTypeAtLocation(node).getNonNullableType();
      if (marksOf(this.checker, type) !== undefined) found.add(type);
      else for (const source of this.inflows.get(node) ?? this.sourcesOf(node)) reached.add(source);
    }
    return [...found];
  }

  /**
   * Whether `value` can be shown to get to `expression`. Where several values meet in a variable, a field or a result,
   * there is no telling which comes out. Each argument does get to the uses of its parameter.
   */
  isSureToReach(value: TS.Expression, expression: TS.Expression): boolean {
    const goal = ts.isShorthandPropertyAssignment(value.parent) ? value.parent : value;
    /** For each node, whether the way from it goes through no field and no result, which would mix the calls. */
    const reached = new Map<TS.Node, boolean>([[expression, true]]);
    for (const [node, isDirect] of reached) {
      if (node === goal) return true;
      const inflows = this.inflows.get(node);
      if (inflows !== undefined && inflows.length > 1 && !(isDirect && ts.isParameter(node))) continue;
      const staysDirect =
        isDirect && ![ts.isCallExpression, ts.isPropertyAccessExpression, ts.isBindingElement].some((is) => is(node));
      for (const source of inflows ?? this.sourcesOf(node)) {
        if (!reached.has(source)) reached.set(source, staysDirect);
      }
    }
    return false;
  }

  private add(targets: readonly TS.Node[], source: TS.Node): void {
    for (const target of targets) {
      if (this.inflows.has(target)) this.inflows.get(target)!.push(source);
      else this.inflows.set(target, [source]);
    }
  }

  private record(node: TS.Node): void {
    if (ts.hasOnlyExpressionInitializer(node) && node.initializer !== undefined) this.add([node], node.initializer);
    if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) {
      this.add(this.propertyOf(this.checker.getContextualType(node.parent), node.name), node);
    }
    if (ts.isShorthandPropertyAssignment(node)) {
      for (const source of this.declarationsOf(this.checker.getShorthandAssignmentValueSymbol(node)))
        this.add([node], source);
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      const owner = this.checker.getTypeAtLocation(node.parent);
      for (const source of this.propertyOf(owner, node.propertyName ?? node.name)) this.add([node], source);
    } else if (ts.isBinaryExpression(node) && /^(\?\?|\|\||&&)?=$/.test(ts.tokenToString(node.operatorToken.kind)!)) {
      this.add(this.sourcesOf(node.left), node.right);
    } else if (ts.isCallOrNewExpression(node) && node.arguments?.length) {
      for (const { parameters } of this.calleesOf(node)) {
        const named = parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
        for (const [index, argument] of node.arguments.entries()) {
          if (ts.isSpreadElement(argument) || named[index] === undefined || named[index].dotDotDotToken) break;
          this.add([named[index]], argument);
        }
      }
    } else if (ts.isReturnStatement(node) && node.expression !== undefined) {
      this.add([ts.findAncestor(node, ts.isFunctionLike) ?? node], node.expression);
    } else if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) this.add([node], node.body);
    else if (ts.isExportAssignment(node)) this.add([node], node.expression);
  }

  /** Where an expression takes its value from. */
  private sourcesOf(node: TS.Node): readonly TS.Node[] {
    if (isTransparent(node) || ts.isAwaitExpression(node)) return [node.expression];
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
    if (ts.isBinaryExpression(node)) return operandsGivenBy(node);
    if (ts.isCallExpression(node)) return this.calleesOf(node);
    if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return [];
    return this.declarationsOf(this.checker.getSymbolAtLocation(node));
  }

  private declarationsOf(symbol: TS.Symbol | undefined): readonly TS.Node[] {
    return unaliased(this.checker, symbol)?.declarations?.filter(isInSource) ?? [];
  }

  private propertyOf(owner: TS.Type | undefined, name: TS.Node): readonly TS.Node[] {
    return ts.isIdentifier(name) ? this.declarationsOf(owner?.getNonNullableType().getProperty(name.text)) : [];
  }

  /** The function that a call runs. An overload's parameters and results are those of its implementation. */
  private calleesOf(call: TS.CallExpression | TS.NewExpression): TS.SignatureDeclaration[] {
    const chosen: TS.Node | undefined = this.checker.getResolvedSignature(call)?.declaration;
    if (chosen === undefined || !isInSource(chosen) || !ts.isFunctionLike(chosen)) return [];
    const siblings = ts.isConstructorDeclaration(chosen)
      ? chosen.parent.members.filter(ts.isConstructorDeclaration)
      : this.declarationsOf(chosen.name && this.checker.getSymbolAtLocation(chosen.name)).filter(ts.isFunctionLike);
    return [chosen, ...siblings.filter((sibling) => sibling !== chosen)];
  }
}

/**
 * A member of a declaration file, such as an iterator result's `value`, would join flows that have nothing in common.
 */
function isInSource(node: TS.Node): boolean {
  return !node.getSourceFile().isDeclarationFile;
}
