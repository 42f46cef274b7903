// The partial evaluator for the statements of an emitted method.
import { freshNames } from "../names.js";
import { statementsOf } from "./desugar.js";
import { isPure } from "./effects.js";
import { Evaluator, type Scope } from "./evaluator.js";
import type { Kernel } from "./kernel.js";
import { outsideSubset } from "./kernel-source.js";
import { bodyOf, type Finish, ifStatement, Layout } from "./layout.js";
import { block, declare, type ES, name, namesIn, node } from "./tree.js";
import { isKnown, WORDS, wordsIn } from "./values.js";

/** The constant into which an operation reads the form of its container. */
const FORM = "table";

function readsForm(statement: ES.Statement): boolean {
  if (statement.type !== "VariableDeclaration") return false;
  const [{ id, init }] = statement.declarations;
  return namesIn(id)[0] === FORM && init?.type === "MemberExpression" && namesIn(init.property)[0] === "$table";
}

function endsInJump(statements: readonly ES.Statement[]): boolean {
  return /^(Return|Throw|Continue)Statement$/.test(statements.at(-1)?.type ?? "");
}

function withNames(scope: Scope, pattern: ES.AnyNode): Scope {
  return new Map([...scope, ...namesIn(pattern).map((text) => [text, { code: name(text) }] as const)]);
}

export class StatementWriter {
  private readonly evaluator: Evaluator;
  private readonly layout: Layout;

  /** `taken` has the names that its own variables must avoid, and gains those. */
  constructor(
    private readonly kernel: Kernel,
    private readonly taken: string[],
  ) {
    const fresh = (hint: string): string => {
      taken.push(freshNames(taken, "")(hint));
      return taken.at(-1)!;
    };
    this.layout = new Layout(fresh);
    this.evaluator = new Evaluator(kernel, (hint) => {
      const text = fresh(hint);
      this.layout.pending.add(text);
      return name(text);
    });
  }

  /** A method's body. What could not be declared where it is assigned, as in the head of a loop, is declared first. */
  method(statements: readonly ES.Statement[], scope: Scope): ES.Statement[] {
    const written = this.write(statements, scope);
    const mentioned = written.flatMap(namesIn);
    const left = [...this.layout.pending].filter((text) => mentioned.includes(text));
    return [...left.map((text) => declare("let", [text])), ...written];
  }

  private write(statements: readonly ES.Statement[], outer: Scope): ES.Statement[] {
    const scope = new Map(outer);
    const written: ES.Statement[] = [];
    for (const [index, statement] of statements.entries()) {
      written.push(...this.statement(statement, scope));
      if (readsForm(statement))
        return withoutUnused([...written, ...this.forEachForm(statements.slice(index + 1), scope)]);
      if (endsInJump(written)) break;
    }
    return withoutUnused(written);
  }

  /** The statements for the small form, and then for a table. Each has its own variables, under the same names. */
  private forEachForm(statements: readonly ES.Statement[], scope: Scope): ES.Statement[] {
    const [small, large] = [{ known: undefined }, { code: name(FORM), isDefined: true }].map((form) =>
      new StatementWriter(this.kernel, [...this.taken]).method(statements, new Map(scope).set(FORM, form)),
    );
    const test = node("BinaryExpression", { left: name(FORM), operator: "===", right: name("undefined") });
    return endsInJump(small) ? [ifStatement(test, small, []), ...large] : [ifStatement(test, small, large)];
  }

  private nested(statement: ES.Statement | null | undefined, scope: Scope): ES.Statement[] {
    return this.write(statementsOf(statement), scope);
  }

  private statement(source: ES.Statement, scope: Scope): ES.Statement[] {
    const { evaluator, layout } = this;
    switch (source.type) {
      case "ExpressionStatement": {
        const value = evaluator.evaluate(source.expression, scope);
        return "code" in value ? layout.effects(value.code) : [];
      }
      case "ReturnStatement": {
        const finish: Finish = (argument) => node("ReturnStatement", { argument });
        return source.argument ? layout.branching(evaluator.code(source.argument, scope), finish) : [source];
      }
      case "VariableDeclaration":
        return this.locals(source, scope).flatMap(([local, value]) =>
          value === undefined ? [declare("let", [local])] : layout.declaring(source.kind as "let", local, value),
        );
      case "IfStatement": {
        const test = evaluator.evaluate(source.test, scope);
        if (isKnown(test)) return this.nested(test.known ? source.consequent : source.alternate, scope);
        const [yes, no] = [source.consequent, source.alternate].map((arm) => this.nested(arm, scope));
        if (yes.length + no.length === 0) return layout.effects(evaluator.codeOf(test, source));
        return layout.using(evaluator.codeOf(test, source), (last) => ifStatement(last, yes, no), "test");
      }
      case "WhileStatement":
        return [{ ...source, test: evaluator.code(source.test, scope), body: bodyOf(this.nested(source.body, scope)) }];
      case "ForStatement":
        return [this.loop(source, new Map(scope))];
      case "ForOfStatement": {
        const inner = withNames(scope, source.left);
        return [
          { ...source, right: evaluator.code(source.right, scope), body: bodyOf(this.nested(source.body, inner)) },
        ];
      }
      case "ThrowStatement":
        return layout.branching(evaluator.code(source.argument, scope), (argument) => ({ ...source, argument }));
      case "TryStatement": {
        const { handler, finalizer } = source;
        if (finalizer) throw outsideSubset(source, "a finally");
        const caught = block(this.nested(handler!.body, withNames(scope, handler!.param!)));
        return [{ ...source, block: block(this.nested(source.block, scope)), handler: { ...handler!, body: caught } }];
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
    return node("ForStatement", { init, test, update, body: bodyOf(this.nested(source.body, scope)) });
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
        return names.map((each, index) => [each, evaluator.codeOf(words[index], id)]);
      }
      const isFolded = kind === "const" && isKnown(value!);
      scope.set(id.name, isFolded ? value : { code: name(id.name), mutable: kind === "let" });
      return isFolded ? [] : [[id.name, value && evaluator.codeOf(value, id)]];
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
