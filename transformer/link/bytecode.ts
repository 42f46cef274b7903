// Estimates how many bytes of bytecode Firefox compiles emitted code to. toolchains/firefox.test.mjs asks Firefox itself.
import { GLOBALS } from "../evaluate/effects.js";
import { descendants, type ES } from "../evaluate/tree.js";

/** What each sort of node takes, apart from its children. A branch is costly, since each place that it leads to is marked. */
const BYTES: Readonly<Record<string, number>> = {
  AssignmentExpression: 0,
  BlockStatement: 0,
  CallExpression: 5,
  ConditionalExpression: 25,
  ForStatement: 35,
  LogicalExpression: 16,
  ThisExpression: 4,
  UpdateExpression: 10,
  VariableDeclaration: 0,
  VariableDeclarator: 3,
  WhileStatement: 30,
};

/** Setting up `this`, and the end of the function. */
const FRAME = 7;

function literalBytes(value: unknown): number {
  if (typeof value !== "number") return typeof value === "string" || typeof value === "bigint" ? 5 : 1;
  return value === 0 || value === 1 ? 1 : value < 128 ? 2 : value < 2 ** 32 ? 5 : 9;
}

function ownBytes(code: ES.AnyNode, parameters: readonly string[]): number {
  switch (code.type) {
    case "Identifier":
      if (parameters.includes(code.name)) return 3;
      return code.name === "undefined" ? 1 : GLOBALS.test(code.name) ? 5 : 4;
    case "Literal":
      return literalBytes(code.value);
    case "MemberExpression":
      return code.computed ? 1 : 5;
    case "BinaryExpression":
      // One instruction compares `typeof` with a name.
      return code.left.type === "UnaryExpression" && code.left.operator === "typeof" ? -4 : 1;
    case "IfStatement":
      // A minifier joins an `if` that returns with the `return` after it, which then costs what an `else` does.
      return code.alternate || code.consequent.type === "ReturnStatement" ? 24 : 15;
    default:
      return BYTES[code.type] ?? 1;
  }
}

export function bytesOf(code: ES.AnyNode, parameters: readonly string[]): number {
  return descendants(code).reduce((bytes, each) => bytes + ownBytes(each, parameters), 0);
}

export function bytesOfFunction(body: ES.BlockStatement, parameters: readonly string[]): number {
  return FRAME + bytesOf(body, parameters);
}
