// The partial evaluator for the statements of an emitted method.
import { isPure } from "./effects.js";
import { Evaluator, type Scope } from "./evaluator.js";
import { statementsOf } from "./inline.js";
import type { Kernel } from "./kernel.js";
import { outsideSubset } from "./kernel-source.js";
import { block, declare, descendants, type ES, name, namesIn, node, partsOf } from "./tree.js";
import { isKnown, WORDS, wordsIn } from "./values.js";

type Finish = (last: ES.Expression) => ES.Statement;

export class StatementWriter {
  private readonly evaluator: Evaluator;
  /** Those of the statement being written. */
  private temporaries: string[] = [];

  constructor(kernel: Kernel, fresh: (hint: string) => string) {
    this.evaluator = new Evaluator(kernel, (hint) => {
      this.temporaries.push(fresh(hint));
      return name(this.temporaries.at(-1)!);
    });
  }

  write(statements: readonly ES.Statement[], outer: Scope): ES.Statement[] {
    const scope = new Map(outer);
    const written: ES.Statement[] = [];
    for (const statement of statements) {
      const enclosing = this.temporaries;
      this.temporaries = [];
      const results = this.statement(statement, scope);
      written.push(...this.temporaries.map((text) => declare("let", [text])), ...results);
      this.temporaries = enclosing;
      if (written.at(-1)?.type === "ReturnStatement") break;
    }
    return withoutUnused(written);
  }

  private nested(statement: ES.Statement | null | undefined, scope: Scope): ES.Statement[] {
    return this.write(statementsOf(statement), scope);
  }

  private statement(source: ES.Statement, scope: Scope): ES.Statement[] {
    const { evaluator } = this;
    switch (source.type) {
      case "ExpressionStatement": {
        const value = evaluator.evaluate(source.expression, scope);
        return "code" in value ? this.effects(value.code) : [];
      }
      case "ReturnStatement":
        return source.argument ? this.returning(evaluator.code(source.argument, scope)) : [source];
      case "VariableDeclaration":
        return this.locals(source, scope).flatMap(([local, value]) => {
          const finish = (last?: ES.Expression): ES.Statement => declare(source.kind as "let", [local, last]);
          return value === undefined ? [finish()] : this.hoist(value, finish);
        });
      case "IfStatement": {
        const test = evaluator.evaluate(source.test, scope);
        if (isKnown(test)) return this.nested(test.known ? source.consequent : source.alternate, scope);
        const [yes, no] = [source.consequent, source.alternate].map((arm) => this.nested(arm, scope));
        return this.hoist(evaluator.codeOf(test, source), (last) => ifStatement(last, yes, no));
      }
      case "WhileStatement":
        return [{ ...source, test: evaluator.code(source.test, scope), body: body(this.nested(source.body, scope)) }];
      case "ForStatement":
        return [this.loop(source, new Map(scope))];
      case "ForOfStatement": {
        const [item] = namesIn(source.left);
        const inner = new Map(scope).set(item, { code: name(item) });
        return [{ ...source, right: evaluator.code(source.right, scope), body: body(this.nested(source.body, inner)) }];
      }
      case "ContinueStatement":
      case "BreakStatement":
        return [source];
      default:
        throw outsideSubset(source, `a ${source.type}`);
    }
  }

  private loop(source: ES.ForStatement, scope: Scope): ES.Statement {
    const code = (part?: ES.Expression | null): ES.Expression | null =>
      part ? this.evaluator.code(part, scope) : null;
    const start = source.init;
    const init =
      start?.type === "VariableDeclaration" ? declare(start.kind as "let", ...this.locals(start, scope)) : code(start);
    const [test, update] = [code(source.test), code(source.update)];
    return node("ForStatement", { init, test, update, body: body(this.nested(source.body, scope)) });
  }

  /** Adds the declarations to `scope`, and returns those that the emitted code needs. */
  private locals({ kind, declarations }: ES.VariableDeclaration, scope: Scope): [string, ES.Expression?][] {
    const { evaluator } = this;
    return declarations.flatMap(({ id, init }): [string, ES.Expression?][] => {
      if (id.type !== "Identifier" || kind === "var") throw outsideSubset(id, "a local is a const or let with a name");
      const value = init ? evaluator.evaluate(init, scope) : undefined;
      const words = id.name === WORDS ? wordsIn(value!) : undefined;
      if (words !== undefined) {
        const names = evaluator.kernel.wordNames()!;
        scope.set(WORDS, { words: names.map((each) => ({ code: name(each) })) });
        return words.map((word, index) => [names[index], evaluator.codeOf(word, id)]);
      }
      const isFolded = kind === "const" && isKnown(value!);
      scope.set(id.name, isFolded ? value : { code: name(id.name), mutable: kind === "let" });
      return isFolded ? [] : [[id.name, value && evaluator.codeOf(value, id)]];
    });
  }

  /** The leading parts of a comma expression as statements, then `finish` of its last. */
  private hoist(code: ES.Expression, finish: Finish): ES.Statement[] {
    const parts = partsOf(code);
    return [...parts.slice(0, -1).flatMap((part) => this.effects(part)), finish(parts.at(-1)!)];
  }

  /** A choice between branches that have steps of their own returns from each. */
  private returning(code: ES.Expression): ES.Statement[] {
    const last = partsOf(code).at(-1)!;
    const hasSteps = descendants(last).some(({ type }) => type === "SequenceExpression");
    if (last.type !== "ConditionalExpression" || !hasSteps) {
      return this.hoist(code, (argument) => node("ReturnStatement", { argument }));
    }
    const head = this.hoist(code, () => ifStatement(last.test, this.returning(last.consequent), []));
    return [...head, ...this.returning(last.alternate)];
  }

  /** An inlined expression whose value is unused, as the statements that one would have written. */
  private effects(code: ES.Expression): ES.Statement[] {
    return partsOf(code).flatMap((part): ES.Statement[] => {
      if (isPure(part)) return [];
      if (part.type === "ConditionalExpression") {
        const [yes, no] = [this.effects(part.consequent), this.effects(part.alternate)];
        return this.hoist(part.test, (test) => ifStatement(test, yes, no));
      }
      if (part.type === "LogicalExpression" && part.operator === "&&") {
        return this.hoist(part.left, (test) => ifStatement(test, this.effects(part.right), []));
      }
      if (part.type === "AssignmentExpression" && part.left.type === "Identifier") {
        const pending = this.temporaries.indexOf(part.left.name);
        // A temporary is assigned once, ahead of all its uses.
        const [local] = pending < 0 ? [] : this.temporaries.splice(pending, 1);
        if (local !== undefined) return this.hoist(part.right, (last) => declare("const", [local, last]));
      }
      return [node("ExpressionStatement", { expression: part })];
    });
  }
}

/** Drops the constants that only other kinds have a use for. */
function withoutUnused(statements: readonly ES.Statement[]): ES.Statement[] {
  const mentioned = new Set<string>();
  const isUsed = (statement: ES.Statement): boolean => {
    const [local] =
      statement.type === "VariableDeclaration" && statement.kind === "const" ? statement.declarations : [];
    if (local !== undefined && !mentioned.has(namesIn(local.id)[0]) && isPure(local.init!)) return false;
    for (const text of namesIn(statement)) mentioned.add(text);
    return true;
  };
  return statements.toReversed().filter(isUsed).reverse();
}

function body(statements: ES.Statement[]): ES.Statement {
  const standsAlone =
    statements.length === 1 && /^(Expression|Return|Continue|Break)Statement$/.test(statements[0].type);
  return standsAlone ? statements[0] : block(statements);
}

function ifStatement(test: ES.Expression, yes: ES.Statement[], no: ES.Statement[]): ES.Statement {
  if (yes.length === 0 && no.length > 0) {
    return ifStatement(node("UnaryExpression", { operator: "!", prefix: true, argument: test }), no, yes);
  }
  const alternate = no.length === 0 ? null : no.length === 1 && no[0].type === "IfStatement" ? no[0] : body(no);
  return node("IfStatement", { test, consequent: body(yes), alternate });
}
