// Restates patterns and default parameters as plain names, so that the evaluator meets one form of declaration.
import { targetOf } from "./effects.js";
import type { KernelFunction } from "./source.js";
import {
  binary,
  choose,
  contains,
  descendants,
  type ES,
  element,
  mapChildren,
  member,
  name,
  node,
  outsideSubset,
} from "./tree.js";

/** A name for a value that the source leaves unnamed. No identifier has a space in it. */
function unnamed(hint: string, { start }: ES.Node): ES.Identifier {
  return name(`${hint} ${start}`);
}

function isPath(value: ES.AnyNode): boolean {
  if (value.type === "MemberExpression") return !value.computed && isPath(value.object);
  return value.type === "Identifier" || value.type === "ThisExpression";
}

function declaration(kind: ES.VariableDeclaration["kind"], id: ES.Pattern, init?: ES.Expression | null): ES.Statement {
  if (kind !== "const" && kind !== "let") throw outsideSubset(id, `a ${kind}`);
  return node("VariableDeclaration", { kind, declarations: [node("VariableDeclarator", { id, init })] });
}

/** A constant for each name in `pattern`. An array pattern reads by index, so it is for arrays alone. */
function constantsOf(pattern: ES.Pattern, value: ES.Expression): ES.Statement[] {
  if (pattern.type === "Identifier") return [declaration("const", pattern, value)];
  const hasDefault = contains(pattern, ({ type }) => type === "AssignmentPattern");
  const whole = isPath(value) && !hasDefault ? value : unnamed("whole", pattern);
  const first = whole === value ? [] : [declaration("const", whole as ES.Identifier, value)];
  const at = <Node extends ES.Node>(made: Node): Node => ({ ...made, loc: pattern.loc });
  switch (pattern.type) {
    case "AssignmentPattern": {
      const given = choose(binary(whole, "===", name("undefined")), pattern.right, whole);
      const inner = { ...pattern.left, start: -pattern.left.end };
      return [...first, ...constantsOf(inner, given)];
    }
    case "ObjectPattern":
      return first.concat(
        pattern.properties.flatMap((each) => {
          if (each.type === "Property" && each.key.type === "Literal") {
            return constantsOf(each.value, at(element(whole, each.key)));
          }
          if (each.type === "RestElement" || each.computed || each.key.type !== "Identifier") {
            throw outsideSubset(each, "a pattern that does not name its properties");
          }
          return constantsOf(each.value, at(member(whole, each.key.name)));
        }),
      );
    case "ArrayPattern":
      return first.concat(
        pattern.elements.flatMap((each, value) =>
          each === null ? [] : constantsOf(each, at(element(whole, node("Literal", { value })))),
        ),
      );
    default:
      throw outsideSubset(pattern, `a ${pattern.type}`);
  }
}

/** One statement for each name that is declared. */
export function declarationsOf({ kind, declarations }: ES.VariableDeclaration): ES.Statement[] {
  return declarations.flatMap(({ id, init }) => {
    if (kind === "const") return constantsOf(id, init!);
    if (id.type !== "Identifier") throw outsideSubset(id, "a pattern that is not a const");
    return declaration(kind, id, init);
  });
}

/** The name and the initializer in such a statement. */
export function declaredBy({ declarations }: ES.VariableDeclaration): [string, ES.Expression | undefined] {
  return [(declarations[0].id as ES.Identifier).name, declarations[0].init ?? undefined];
}

export function namesDeclaredIn(statements: readonly ES.Statement[]): string[] {
  return statements.flatMap((each) => (each.type === "VariableDeclaration" ? declaredBy(each)[0] : []));
}

/** The statements of a block or of an arm. */
export function statementsOf(statement: ES.Statement | null | undefined): ES.Statement[] {
  const statements = !statement ? [] : statement.type === "BlockStatement" ? statement.body : [statement];
  return statements.flatMap((each) => (each.type === "VariableDeclaration" ? declarationsOf(each) : each));
}

/** A name for what a pattern is given, and the statements that take it apart. */
export function bindingOf(pattern: ES.Pattern): [string, ES.Statement[]] {
  if (pattern.type === "Identifier") return [pattern.name, []];
  const given = unnamed("given", pattern);
  const hint = pattern.type === "AssignmentPattern" && pattern.left.type === "Identifier" ? pattern.left : undefined;
  if (hint === undefined) return [given.name, constantsOf(pattern, given)];
  const fallback = choose(binary(given, "===", name("undefined")), (pattern as ES.AssignmentPattern).right, given);
  return [given.name, constantsOf(hint, fallback)];
}

/** The variables that are assigned anywhere under a node. */
export function namesAssignedIn(root: ES.AnyNode): string[] {
  return descendants(root).flatMap((each) => (targetOf(each) as Partial<ES.Identifier> | undefined)?.name ?? []);
}

export interface PlainFunction {
  readonly parameters: readonly string[];
  /** Whether the last of them takes the rest of the arguments. */
  readonly hasRest: boolean;
  readonly body: readonly ES.Statement[];
  /** The variables that a closure inside it assigns. */
  readonly captured: readonly string[];
}

const plainFunctions = new WeakMap<KernelFunction, PlainFunction>();

/**
 * A function can start with statements such as `p = f(p)`, which mention no other parameter. Each becomes a constant, and
 * the parameter gets another name.
 */
function withoutAssignedParameters(parameters: string[], statements: ES.Statement[]): void {
  const written = [...parameters];
  for (const [index, statement] of statements.entries()) {
    const step = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    if (step?.type !== "AssignmentExpression" || step.operator !== "=" || step.left.type !== "Identifier") return;
    const { left, right } = step;
    const isOther = (each: ES.AnyNode): boolean =>
      each.type === "Identifier"
        ? each.name !== left.name && written.includes(each.name)
        : each.type.endsWith("FunctionExpression");
    if (!parameters.includes(left.name) || contains(right, isOther)) return;
    const given = unnamed(left.name, left);
    const rename = (each: ES.AnyNode): ES.AnyNode =>
      each.type === "Identifier" && each.name === left.name ? given : mapChildren(each, rename);
    parameters[parameters.indexOf(left.name)] = given.name;
    statements[index] = declaration("const", left, rename(right) as ES.Expression);
  }
}

export function plainOf(source: KernelFunction): PlainFunction {
  if (!plainFunctions.has(source)) {
    const { params, body } = source;
    if (source.async || source.generator) throw outsideSubset(source, "a generator or an async function");
    const bindings = params.map((each) => bindingOf(each.type === "RestElement" ? each.argument : each));
    const own: ES.Statement[] =
      body.type === "BlockStatement" ? statementsOf(body) : [node("ReturnStatement", { argument: body })];
    const closures = descendants(body).filter(({ type }) => type.endsWith("FunctionExpression"));
    const parameters = bindings.map(([text]) => text);
    withoutAssignedParameters(parameters, own);
    plainFunctions.set(source, {
      parameters,
      hasRest: params.at(-1)?.type === "RestElement",
      body: [...bindings.flatMap(([, statements]) => statements), ...own],
      captured: closures.flatMap(namesAssignedIn),
    });
  }
  return plainFunctions.get(source)!;
}
