// The partial evaluator for statements: the bodies of emitted methods, and loops placed at a call site.
import { type TS, ts } from "../compiler.js";
import { bare, block, declare, declareTemporaries, name, partsOf } from "../syntax.js";
import { isAtom, isPure } from "./effects.js";
import { type Destination, Evaluator, type Scope } from "./evaluator.js";
import type { Kernel } from "./kernel.js";
import { outsideSubset } from "./kernel-source.js";
import { isKnown } from "./values.js";

export class StatementWriter {
  private readonly evaluator: Evaluator;
  /** Those of the statement being written. */
  private temporaries: string[] = [];

  /** `rename` gives each of the kernel's locals its emitted name. */
  constructor(
    kernel: Kernel,
    destination: Omit<Destination, "temporary">,
    private readonly rename: (local: string) => string,
  ) {
    const temporary = (hint: string): TS.Identifier => {
      this.temporaries.push(destination.fresh(hint));
      return name(this.temporaries.at(-1)!);
    };
    this.evaluator = new Evaluator(kernel, { ...destination, temporary });
  }

  write(statements: readonly TS.Statement[], outer: Scope): TS.Statement[] {
    const scope = new Map(outer);
    const written: TS.Statement[] = [];
    for (const statement of statements) {
      const enclosing = this.temporaries;
      this.temporaries = [];
      const results = this.statement(statement, scope);
      written.push(...declareTemporaries(this.temporaries), ...results);
      this.temporaries = enclosing;
      if (written.length > 0 && ts.isReturnStatement(written.at(-1)!)) break;
    }
    return written;
  }

  private nested(statement: TS.Statement | undefined, scope: Scope): TS.Statement[] {
    return statement === undefined ? [] : this.write(ts.isBlock(statement) ? statement.statements : [statement], scope);
  }

  private statement(node: TS.Statement, scope: Scope): TS.Statement[] {
    const { factory } = ts;
    const { evaluator } = this;
    const optional = (expression?: TS.Expression): TS.Expression | undefined =>
      expression && evaluator.code(expression, scope);
    if (ts.isExpressionStatement(node)) {
      const placed = this.placeCallback(node.expression, scope);
      if (placed !== undefined) return placed;
      const value = evaluator.evaluate(node.expression, scope);
      return "code" in value ? this.effects(value.code) : [];
    }
    if (ts.isReturnStatement(node)) {
      const result = optional(node.expression);
      return result ? this.hoist(result, factory.createReturnStatement) : [factory.createReturnStatement()];
    }
    if (ts.isVariableStatement(node)) {
      const flags = node.declarationList.flags & ts.NodeFlags.BlockScoped;
      return this.locals(node.declarationList, scope).flatMap(([local, value]) =>
        this.hoist(value, (last) => declare(flags, [local, last])),
      );
    }
    if (ts.isIfStatement(node)) {
      const test = evaluator.evaluate(node.expression, scope);
      if (isKnown(test)) return this.nested(test.known ? node.thenStatement : node.elseStatement, scope);
      const [yes, no] = [node.thenStatement, node.elseStatement].map((arm) => this.nested(arm, scope));
      return this.hoist(evaluator.codeOf(test, node), (last) => ifStatement(last, yes, no));
    }
    if (ts.isWhileStatement(node)) {
      return [factory.createWhileStatement(optional(node.expression)!, body(this.nested(node.statement, scope)))];
    }
    if (ts.isForStatement(node)) return [this.loop(node, new Map(scope))];
    if (ts.isContinueStatement(node) && node.label === undefined) return [factory.createContinueStatement()];
    if (ts.isBreakStatement(node) && node.label === undefined) return [factory.createBreakStatement()];
    throw outsideSubset(node, `a ${ts.SyntaxKind[node.kind]}`);
  }

  private loop({ initializer, condition, incrementor, statement }: TS.ForStatement, scope: Scope): TS.Statement {
    const code = (node?: TS.Expression): TS.Expression | undefined => node && this.evaluator.code(node, scope);
    const start =
      initializer !== undefined && ts.isVariableDeclarationList(initializer)
        ? declare(ts.NodeFlags.Let, ...this.locals(initializer, scope)).declarationList
        : code(initializer);
    return ts.factory.createForStatement(
      start,
      code(condition),
      code(incrementor),
      body(this.nested(statement, scope)),
    );
  }

  /** Adds the declarations to `scope`, and returns those that the emitted code needs. */
  private locals(list: TS.VariableDeclarationList, scope: Scope): [string, TS.Expression][] {
    const mutable = (list.flags & ts.NodeFlags.Let) !== 0;
    return list.declarations.flatMap(({ name: local, initializer }): [string, TS.Expression][] => {
      if (!ts.isIdentifier(local) || initializer === undefined || !(list.flags & ts.NodeFlags.BlockScoped)) {
        throw outsideSubset(local, "a local is a const or let with a plain name and a value");
      }
      const value = this.evaluator.evaluate(initializer, scope);
      if (!mutable && (!("code" in value) || value === this.evaluator.destination.store)) {
        scope.set(local.text, value);
        return [];
      }
      const emitted = this.rename(local.text);
      scope.set(local.text, { code: name(emitted), role: "code" in value ? value.role : undefined, mutable });
      return [[emitted, this.evaluator.codeOf(value, initializer)]];
    });
  }

  /** The user's statements, if this is `callback.call(thisArg, ...)` on a callback that has some. */
  private placeCallback(expression: TS.Expression, scope: Scope): TS.Statement[] | undefined {
    if (!ts.isCallExpression(expression) || !ts.isPropertyAccessExpression(expression.expression)) return undefined;
    const owner = bare(expression.expression.expression);
    const value = ts.isIdentifier(owner) ? scope.get(owner.text) : undefined;
    if (value === undefined || !("callback" in value)) return undefined;
    return value.callback.place?.(
      expression.arguments.slice(1).map((argument) => this.evaluator.code(argument, scope)),
    );
  }

  /** The leading parts of a comma expression as statements, then `finish` of its last. */
  private hoist(node: TS.Expression, finish: (last: TS.Expression) => TS.Statement): TS.Statement[] {
    const parts = partsOf(node);
    return [...parts.slice(0, -1).flatMap((part) => this.effects(part)), finish(parts.at(-1)!)];
  }

  /** An inlined expression whose value is unused, as the statements that one would have written. */
  private effects(node: TS.Expression): TS.Statement[] {
    return partsOf(node).flatMap((part): TS.Statement[] => {
      if (isAtom(part) || isPure(part)) return [];
      if (ts.isConditionalExpression(part)) {
        return [ifStatement(part.condition, this.effects(part.whenTrue), this.effects(part.whenFalse))];
      }
      if (!ts.isBinaryExpression(part)) return [ts.factory.createExpressionStatement(part)];
      const { left, right, operatorToken } = part;
      if (operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken)
        return [ifStatement(left, this.effects(right), [])];
      const pending = ts.isIdentifier(left) ? this.temporaries.indexOf(left.text) : -1;
      if (pending < 0) return [ts.factory.createExpressionStatement(part)];
      // A temporary is assigned once, ahead of all its uses.
      const [local] = this.temporaries.splice(pending, 1);
      return this.hoist(right, (last) => declare(ts.NodeFlags.Const, [local, last]));
    });
  }
}

function body(statements: readonly TS.Statement[]): TS.Statement {
  const [only] = statements;
  const standsAlone = statements.length === 1 && !ts.isVariableStatement(only) && !ts.isIfStatement(only);
  return standsAlone ? only : block(statements);
}

function ifStatement(test: TS.Expression, yes: readonly TS.Statement[], no: readonly TS.Statement[]): TS.Statement {
  return ts.factory.createIfStatement(test, body(yes), no.length === 0 ? undefined : body(no));
}
