// The partial evaluator for the statements of an emitted function.
import { declarationsOf, declaredBy, namesDeclaredIn, statementsOf } from "./desugar.js";
import { isAtom, isBoolean, isPure } from "./effects.js";
import type { Environment } from "./environment.js";
import { Evaluator } from "./expressions.js";
import { bodyOf, Flattener, ifStatement } from "./flatten.js";
import { emitFunction } from "./functions.js";
import type { Locals } from "./locals.js";
import { binary, block, declare, type ES, name, namesIn, node, outsideSubset } from "./tree.js";
import { turnOf, unroll } from "./unroll.js";
import { type Code, isKnown, NOTHING, type Scope, unpack, type Value } from "./values.js";

type OpenScope = Map<string, Value | undefined>;

function endsInJump(statements: readonly ES.Statement[]): boolean {
  return /^(Return|Throw|Continue|Break)Statement$/.test(statements.at(-1)?.type ?? "");
}

/** Drops the constants that only other kinds have a use for. */
function withoutUnused(statements: readonly ES.Statement[]): ES.Statement[] {
  const mentioned = new Set<string>();
  const isUsed = (statement: ES.Statement): boolean => {
    const isConstant = statement.type === "VariableDeclaration" && statement.kind === "const";
    const [text, init] = isConstant ? declaredBy(statement) : [];
    if (text !== undefined && !mentioned.has(text) && isPure(init!)) return false;
    for (const each of namesIn(statement)) mentioned.add(each);
    return true;
  };
  return statements.toReversed().filter(isUsed).reverse();
}

export class StatementWriter {
  private readonly evaluator: Evaluator;
  private readonly flattener: Flattener;

  /** `captured` has the source's variables that a closure assigns. */
  constructor(
    private readonly environment: Environment,
    private readonly locals: Locals,
    private readonly captured: readonly string[],
  ) {
    this.flattener = new Flattener((hint) => locals.fresh(hint));
    this.evaluator = new Evaluator(environment, {
      temporary: (hint) => {
        const text = locals.fresh(hint);
        this.flattener.pending.add(text);
        return name(text);
      },
      closure: (source, scope) => emitFunction(environment, source, scope, [], locals),
    });
  }

  /** A function's body. What could not be declared where it is assigned, as in the head of a loop, is declared first. */
  body(statements: readonly ES.Statement[], scope: Scope): ES.Statement[] {
    const written = this.write(statements, scope);
    const mentioned = this.flattener.pending.size === 0 ? [] : written.flatMap(namesIn);
    const left = [...this.flattener.pending].filter((text) => mentioned.includes(text));
    return [...left.map((text) => declare("let", [text])), ...written];
  }

  /** Each local gets a name that no other has, so the statements can be put in any block. */
  private write(statements: readonly ES.Statement[], outer: Scope): ES.Statement[] {
    const scope: OpenScope = new Map(outer);
    for (const text of namesDeclaredIn(statements)) scope.set(text, undefined);
    const written: ES.Statement[] = [];
    for (const [index, statement] of statements.entries()) {
      written.push(...this.statement(statement, scope));
      const [text] = statement.type === "VariableDeclaration" ? declaredBy(statement) : [];
      if (text !== undefined && (scope.get(text) as Code).isOptional) {
        return withoutUnused([...written, ...this.forBothCases(text, statements.slice(index + 1), scope)]);
      }
      if (endsInJump(written)) break;
    }
    return withoutUnused(written);
  }

  /** The statements that follow a constant of an optional type: once for when it is `undefined`, and once for an object. */
  private forBothCases(text: string, statements: readonly ES.Statement[], scope: Scope): ES.Statement[] {
    const { code, type } = scope.get(text) as Code;
    const [absent, present] = this.locals.apart([NOTHING, { code, type }], (value, locals) =>
      new StatementWriter(this.environment, locals, this.captured).body(statements, new Map(scope).set(text, value)),
    );
    const test = binary(code, "===", name("undefined"));
    return endsInJump(absent) ? [ifStatement(test, absent, []), ...present] : [ifStatement(test, absent, present)];
  }

  private nested(statement: ES.Statement | null | undefined, scope: Scope): ES.Statement[] {
    return this.write(statementsOf(statement), scope);
  }

  private statement(source: ES.Statement, scope: OpenScope): ES.Statement[] {
    const { evaluator, flattener } = this;
    const unrolled = unroll(evaluator, source, scope);
    if (unrolled !== undefined) {
      return unrolled.values.flatMap((value) =>
        this.write(unrolled.body, new Map(scope).set(unrolled.variable, value)),
      );
    }
    switch (source.type) {
      case "ExpressionStatement": {
        const value = evaluator.evaluate(source.expression, scope);
        return "code" in value ? flattener.effects(value.code) : [];
      }
      case "ReturnStatement":
      case "ThrowStatement":
        if (!source.argument) return [source];
        return flattener.branching(evaluator.code(source.argument, scope), (argument) => ({ ...source, argument }));
      case "VariableDeclaration":
        return this.declaration(source, scope);
      case "BlockStatement":
        return this.nested(source, scope);
      case "IfStatement": {
        const test = evaluator.test(source.test, scope);
        if (isKnown(test)) return this.nested(test.known ? source.consequent : source.alternate, scope);
        const [yes, no] = [source.consequent, source.alternate].map((arm) => this.nested(arm, scope));
        return flattener.testing(evaluator.codeOf(test, source), yes, no);
      }
      case "WhileStatement":
        return [{ ...source, test: this.test(source.test, scope), body: bodyOf(this.nested(source.body, scope)) }];
      case "ForStatement":
        return [this.loop(source, new Map(scope))];
      case "ForOfStatement": {
        const turn = turnOf(source);
        if (turn === undefined) throw outsideSubset(source, "a for…of that does not declare a const");
        const [right, inner] = [evaluator.code(source.right, scope), new Map(scope)];
        const left = declare("const", [this.variable("const", turn.variable, NOTHING, inner)]);
        return [{ ...source, left, right, body: bodyOf(this.write(turn.body, inner)) }];
      }
      case "TryStatement":
        return [this.attempt(source, scope)];
      case "ContinueStatement":
      case "BreakStatement":
        return [source];
      default:
        throw outsideSubset(source, `a ${source.type}`);
    }
  }

  private test(source: ES.Expression, scope: Scope): ES.Expression {
    return this.evaluator.codeOf(this.evaluator.test(source, scope), source);
  }

  /** Adds a local that starts with `value` to `scope`, and returns its name in the output. */
  private variable(kind: string, text: string, value: Value, scope: OpenScope): string {
    const code = name(this.locals.fresh(text));
    if (kind === "let")
      scope.set(text, { code: { ...code, isMutable: true, isCaptured: this.captured.includes(text) } });
    else
      scope.set(text, "code" in value ? { ...value, code: { ...code, isBoolean: isBoolean(value.code) } } : { code });
    return code.name;
  }

  private declaration(source: ES.VariableDeclaration, scope: OpenScope): ES.Statement[] {
    const [text, init] = declaredBy(source);
    if (init === undefined) return [declare("let", [this.variable("let", text, NOTHING, scope)])];
    const value = this.evaluator.evaluate(init, scope);
    if (source.kind === "const") return this.constant(text, value, scope);
    return this.flattener.declaring(
      "let",
      this.variable("let", text, value, scope),
      this.evaluator.codeOf(value, init),
    );
  }

  /** A constant needs no variable if its value is known, or is in one already. */
  private constant(text: string, value: Value, scope: OpenScope): ES.Statement[] {
    const array = unpack(value);
    if (array !== undefined) {
      const own: OpenScope = new Map();
      const effects = array.effects.flatMap((code) => this.flattener.effects(code));
      const items = array.items.flatMap((code, index) => this.constant(`${text}${index}`, { code }, own));
      scope.set(text, { items: [...own.values()] as Value[], names: array.names });
      return [...effects, ...items];
    }
    if ("code" in value && !isAtom(value.code)) {
      return this.flattener.declaring("const", this.variable("const", text, value, scope), value.code);
    }
    scope.set(text, value);
    return [];
  }

  private loop(source: ES.ForStatement, scope: OpenScope): ES.Statement {
    const { evaluator } = this;
    const start = source.init;
    let init: ES.ForStatement["init"];
    if (start?.type === "VariableDeclaration") {
      const pairs = (declarationsOf(start) as ES.VariableDeclaration[]).map((each): [string, ES.Expression?] => {
        const [text, first] = declaredBy(each);
        const value = first ? evaluator.evaluate(first, scope) : NOTHING;
        return [this.variable(start.kind, text, value, scope), first && evaluator.codeOf(value, first)];
      });
      init = declare(start.kind as "let", ...pairs);
    } else init = start && evaluator.code(start, scope);
    const test = source.test && this.test(source.test, scope);
    const update = source.update && evaluator.code(source.update, scope);
    return node("ForStatement", { init, test, update, body: bodyOf(this.nested(source.body, scope)) });
  }

  private attempt(source: ES.TryStatement, scope: Scope): ES.Statement {
    const { handler, finalizer } = source;
    if (finalizer || handler?.param?.type !== "Identifier")
      throw outsideSubset(source, "a try with no named catch, or a finally");
    const tried = block(this.nested(source.block, scope));
    const inner = new Map(scope);
    const param = name(this.variable("const", handler.param.name, NOTHING, inner));
    return { ...source, block: tried, handler: { ...handler, param, body: block(this.nested(handler.body, inner)) } };
  }
}
