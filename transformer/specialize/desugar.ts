// Restates patterns and default parameters as plain names, so that the evaluator meets one form of declaration.
import type { KernelFunction } from "./kernel-source.js";
import { choose, declare, type ES, member, name, node } from "./tree.js";

/** A name for a value that the source leaves unnamed. */
function unnamed(pattern: ES.Pattern): string {
  return `whole${pattern.loc!.start.line}`;
}

function isPath(value: ES.AnyNode): boolean {
  if (value.type === "MemberExpression") return !value.computed && isPath(value.object);
  return value.type === "Identifier" || value.type === "ThisExpression";
}

/** A constant for each name in `pattern`. */
function constantsOf(pattern: ES.Pattern, value: ES.Expression): ES.VariableDeclaration[] {
  if (pattern.type === "AssignmentPattern") {
    const isAbsent = node("BinaryExpression", { left: value, operator: "===", right: name("undefined") });
    return constantsOf(pattern.left, choose(isAbsent, pattern.right, value));
  }
  if (pattern.type !== "ObjectPattern" && pattern.type !== "ArrayPattern") {
    return [{ ...declare("const"), declarations: [node("VariableDeclarator", { id: pattern, init: value })] }];
  }
  if (!isPath(value))
    return [declare("const", [unnamed(pattern), value]), ...constantsOf(pattern, name(unnamed(pattern)))];
  if (pattern.type === "ObjectPattern") {
    const properties = pattern.properties as ES.AssignmentProperty[];
    return properties.flatMap((each) => constantsOf(each.value, member(value, (each.key as ES.Identifier).name)));
  }
  return pattern.elements.flatMap((element, index) => {
    const property = node("Literal", { value: index });
    return constantsOf(
      element!,
      node("MemberExpression", { object: value, property, computed: true, optional: false }),
    );
  });
}

/** The statements of a block or of an arm, with a declaration for each constant. */
export function statementsOf(statement: ES.Statement | null | undefined): ES.Statement[] {
  const statements = !statement ? [] : statement.type === "BlockStatement" ? statement.body : [statement];
  return statements.flatMap((each): ES.Statement[] => {
    const isConstant = each.type === "VariableDeclaration" && each.kind === "const";
    return isConstant ? each.declarations.flatMap(({ id, init }) => constantsOf(id, init!)) : [each];
  });
}

export interface Plain {
  readonly parameters: readonly string[];
  readonly body: readonly ES.Statement[];
}

export function plainOf({ params, body }: KernelFunction): Plain {
  const parameters = params.map((each, index) => (each.type === "Identifier" ? each.name : `given${index}`));
  const taken = params.flatMap((each, index) =>
    each.type === "Identifier" ? [] : constantsOf(each, name(parameters[index])),
  );
  const own = body.type === "BlockStatement" ? statementsOf(body) : [node("ReturnStatement", { argument: body })];
  return { parameters, body: [...taken, ...own] };
}
