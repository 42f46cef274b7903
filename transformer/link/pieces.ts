// Cuts an emitted method that is tagged `@pieces` into methods that are small enough for Firefox to inline.
//
// JavaScriptCore inlines only four calls deep, so the pieces are made to stand side by side where they can, and a call
// that the method always makes stays in it. A method that would need a long chain of pieces stays whole.

import { declaredBy, namesAssignedIn } from "../evaluate/desugar.js";
import { isAtom, isPure, targetOf } from "../evaluate/effects.js";
import {
  block,
  call,
  contains,
  descendants,
  type ES,
  mapChildren,
  member,
  name,
  namesIn,
  node,
  someChild,
  statementOf,
} from "../evaluate/tree.js";
import { bytesOf, bytesOfFunction } from "./bytecode.js";

/** The most bytecode that Firefox inlines. */
const MOST_BYTES = 140;

/** Cutting a longer method would take too many pieces, and V8 counts their calls against what it inlines. */
const LONGEST = 4 * MOST_BYTES;

/** How many calls may lie between a method and the last of its pieces. */
const DEEPEST = 3;

const THIS = node("ThisExpression", {});

interface Piece {
  readonly parameters: readonly string[];
  readonly body: ES.BlockStatement;
}

/** The call of a piece, which has no name yet. */
type PieceCall = ES.CallExpression & { readonly piece: Piece };

const fits = ({ body, parameters }: Piece): boolean => bytesOfFunction(body, parameters) <= MOST_BYTES;
const returning = (argument: ES.Expression): ES.Statement => node("ReturnStatement", { argument });
const has = (code: ES.AnyNode, types: RegExp): boolean => contains(code, ({ type }) => types.test(type));
const callsKernel = (code: ES.AnyNode): boolean =>
  contains(code, (each) => each.type === "CallExpression" && !isPure({ ...each, arguments: [] }));

function declaredIn(code: ES.AnyNode): string[] {
  return descendants(code).flatMap((each) => (each.type === "VariableDeclarator" ? namesIn(each.id) : []));
}

function replace<Root extends ES.AnyNode>(root: Root, by: (each: ES.AnyNode) => ES.AnyNode | undefined): Root {
  const visit = (each: ES.AnyNode): ES.AnyNode => by(each) ?? mapChildren(each, visit);
  return visit(root) as Root;
}

/** The call that runs `body` as a piece of `whole`, unless it assigns one of its variables or cannot be made to fit. */
function pieceFor(whole: Piece, body: ES.BlockStatement, depth: number): PieceCall | undefined {
  const [used, own] = [namesIn(body), declaredIn(body)];
  const variables = new Set([...declaredIn(whole.body).reverse(), ...whole.parameters]);
  const parameters = [...variables].filter((text) => used.includes(text) && !own.includes(text));
  if (namesAssignedIn(body).some((text) => parameters.includes(text))) return undefined;
  // A loop that is in a piece is worth a call, so the piece need not fit.
  const piece = has(body, /^(For|While)/) ? { parameters, body } : fit({ parameters, body }, depth);
  return piece && { ...(call(member(THIS, ""), parameters.map(name)) as ES.CallExpression), piece };
}

/** What stands for an expression or a statement that has moved to a piece. */
function moved(whole: Piece, code: ES.AnyNode, depth: number): ES.AnyNode | undefined {
  if (code.type.endsWith("Expression")) return pieceFor(whole, block([returning(code as ES.Expression)]), depth);
  if (has(code, /^(Break|Continue)/)) return undefined;
  const body = code.type === "BlockStatement" ? code : block([code as ES.Statement]);
  const returns = body.body.at(-1)?.type === "ReturnStatement";
  const made = returns || !has(body, /^Return/) ? pieceFor(whole, body, depth) : undefined;
  return made && (returns ? returning(made) : statementOf(made));
}

/** The parts of a method that can move. Those that hold a call that it always makes do not. */
function partsOf(body: ES.BlockStatement): ES.AnyNode[] {
  const parts: ES.AnyNode[] = [];
  const visit = (parent: ES.AnyNode): void => {
    if (parent.type === "ChainExpression" || "piece" in parent) return;
    someChild(parent, (child) => {
      const isHeld = child === targetOf(parent) || ("callee" in parent && child === parent.callee);
      if (!isHeld && /Expression$|^(Block|If|Expression)Statement$/.test(child.type)) parts.push(child);
      visit(child);
    });
  };
  for (const statement of body.body) {
    if (statement.type !== "VariableDeclaration" || !callsKernel(statement)) visit(block([statement]));
  }
  return parts.filter((part) => !("piece" in part));
}

/**
 * Does without the constants that take more bytecode than they save: the last one, if it is only passed on, and those that
 * an operator gives.
 */
function withFewerConstants({ parameters, body }: Piece): Piece {
  let statements = body.body;
  for (let at = statements.length - 2; at >= 0; at--) {
    const [statement, ...rest] = statements.slice(at);
    if (statement.type !== "VariableDeclaration" || statement.kind !== "const") continue;
    const [text, init] = declaredBy(statement) as [string, ES.Expression];
    const isUse = (each: ES.AnyNode | undefined): boolean => each?.type === "Identifier" && each.name === text;
    const last = (rest[0] as ES.ReturnStatement).argument;
    const args = last && "piece" in last ? (last as PieceCall).arguments : [];
    const isPassedOn = isUse(args[0]) && !args.slice(1).some((argument) => contains(argument, isUse));
    const isCheap = init.type === "BinaryExpression" && isAtom(init.left) && isAtom(init.right);
    if (namesAssignedIn(block(rest)).some((assigned) => namesIn(init).includes(assigned))) continue;
    if (!isPassedOn && !isCheap) continue;
    statements = [...statements.slice(0, at), ...replace(block(rest), (each) => (isUse(each) ? init : undefined)).body];
  }
  return { parameters, body: block(statements) };
}

/** Moves out the largest of the `parts`, until what is left fits. */
function withoutParts(whole: Piece, parts: readonly ES.AnyNode[], depth: number): Piece | undefined {
  const { parameters } = whole;
  const sized = parts.map((part) => ({ part, bytes: bytesOf(part, parameters) })).sort((a, b) => b.bytes - a.bytes);
  let { body } = whole;
  const gone = new Set<ES.AnyNode>();
  const replacements = new Map<ES.AnyNode, ES.AnyNode>();
  for (const { part, bytes } of sized) {
    if (fits(withFewerConstants({ parameters, body }))) break;
    const made = gone.has(part) ? undefined : moved(whole, part, depth);
    if (made === undefined || bytesOf(made, parameters) >= bytes) continue;
    for (const each of descendants(part)) gone.add(each);
    replacements.set(part, made);
    body = replace(whole.body, (each) => replacements.get(each));
  }
  return [withFewerConstants({ parameters, body })].find(fits);
}

/** A function that fits, with pieces that fit, at most `depth` calls deep. */
function fit(whole: Piece, depth: number): Piece | undefined {
  if (fits(whole)) return whole;
  if (depth === 0) return undefined;
  const statements = whole.body.body;
  // The statements from `end` on become one piece.
  for (let end = statements.length; end > 0; end--) {
    const tail = block(statements.slice(end));
    const rest = end === statements.length ? undefined : pieceFor(whole, tail, depth - 1);
    if (end < statements.length && rest === undefined) continue;
    const body = block([...statements.slice(0, end), ...(rest ? [returning(rest)] : [])]);
    const head = { parameters: whole.parameters, body };
    const parts = partsOf(body);
    const leaves = parts.filter((part) => !callsKernel(part));
    const made = withoutParts(head, leaves, depth - 1) ?? withoutParts(head, parts, depth - 1);
    if (made !== undefined) return made;
  }
  return undefined;
}

/** A `var` takes six bytes less than a `let` or a `const`. No closure is here to tell them apart, and no name hides another. */
function withVars(code: ES.AnyNode): ES.AnyNode {
  const visited = mapChildren(code, withVars);
  const hasValues = visited.type === "VariableDeclaration" && visited.declarations.every(({ init }) => init);
  return hasValues ? { ...visited, kind: "var" } : visited;
}

/** What is left of the method of this name, and its pieces, which are named after it. */
export function inPieces(text: string, method: ES.FunctionExpression): [ES.FunctionExpression, ES.MethodDefinition[]] {
  const whole = { parameters: method.params.flatMap(namesIn), body: method.body };
  if (has(whole.body, /^(Arrow|Try|Super|Meta)/) || namesIn(whole.body).includes("arguments")) return [method, []];
  let cut: Piece | undefined;
  if (bytesOfFunction(whole.body, whole.parameters) <= LONGEST) {
    for (let depth = 1; depth <= DEEPEST; depth++) cut ??= fit(whole, depth);
  }
  const pieces: ES.MethodDefinition[] = [];
  const named = (each: ES.AnyNode): ES.AnyNode | undefined => {
    if (!("piece" in each)) return undefined;
    const { piece, arguments: given } = each as PieceCall;
    const args = given.map((argument) => replace(argument, named));
    const value = functionOf(piece);
    const key = name(text.startsWith("$") ? `${text}$${pieces.length + 1}` : `$${text}_${pieces.length + 1}`);
    pieces.push(node("MethodDefinition", { key, value, kind: "method", computed: false, static: false }));
    return call(member(THIS, key.name), args);
  };
  const functionOf = ({ parameters, body }: Piece): ES.FunctionExpression => ({
    ...method,
    params: parameters.map(name),
    body: withVars(replace(body, named)) as ES.BlockStatement,
  });
  return [functionOf(cut ?? whole), pieces];
}
