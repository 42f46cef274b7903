// The places that make a container: `new`, a static creator, `extends`, and a class handed to a mixin.
import { catalog } from "../../runtime/kinds/catalog.js";
import { type TS, ts } from "../compiler.js";
import type { Specialization } from "../containers.js";
import { createDiagnostic, isProblem } from "../diagnostics.js";
import { descendants } from "../syntax.js";
import { isGeneric, resolveKind, spellsNull } from "./kinds.js";
import { isLibraryClass, type Marked, marksOf } from "./marks.js";

export type Construction = {
  readonly site: TS.Node;
  /** The expression for the library's class, which the specialized class replaces. */
  readonly target: TS.Expression;
} & (
  | { readonly specialization: Specialization }
  | { readonly diagnostic: TS.Diagnostic }
  /** Why an explicit form is left to run on the kernel as it stands. */
  | { readonly reason: string }
);

interface Site {
  readonly target: TS.Expression;
  readonly typeNodes: readonly TS.TypeNode[] | undefined;
  /** The type of what it makes. */
  made(): TS.Type | undefined;
  /** Arguments that may give the kinds as options. */
  args(): readonly TS.Expression[];
}

function siteAt(checker: TS.TypeChecker, node: TS.Node): Site | undefined {
  const made = (): TS.Type => checker.getTypeAtLocation(node);
  if (ts.isNewExpression(node)) {
    return { target: node.expression, typeNodes: node.typeArguments, made, args: () => node.arguments ?? [] };
  }
  if (ts.isCallExpression(node)) {
    const callee = node.expression;
    if (!ts.isPropertyAccessExpression(callee) && !ts.isElementAccessExpression(callee)) return undefined;
    const method = ts.isPropertyAccessExpression(callee) ? callee.name : callee.argumentExpression;
    if (!(ts.isMemberName(method) || ts.isStringLiteralLike(method)) || !CREATOR.test(method.text)) return undefined;
    if (callee.expression.kind === ts.SyntaxKind.SuperKeyword || ts.isOptionalChain(callee.expression))
      return undefined;
    return { target: callee.expression, typeNodes: node.typeArguments, made, args: () => node.arguments };
  }
  if (!ts.isExpressionWithTypeArguments(node)) return undefined;
  const { parent, expression: target, typeArguments: typeNodes } = node;
  if (ts.isCallExpression(parent) && parent.expression !== node) {
    return { target, typeNodes, made: () => made().getConstructSignatures()[0]?.getReturnType(), args: () => [] };
  }
  if (!ts.isHeritageClause(parent) || parent.token !== ts.SyntaxKind.ExtendsKeyword) return undefined;
  if (!ts.isClassLike(parent.parent) || ts.findAncestor(parent, isAmbient) !== undefined) return undefined;
  return { target, typeNodes, made, args: () => superArguments(parent.parent) };
}

/** The static methods that make a container. */
const CREATOR = /^(from[A-Z]\w*|updatable|immutable|factory|attach)$/;

function isAmbient(node: TS.Node): boolean {
  return (
    ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword)
  );
}

function superArguments(declaration: TS.Node): TS.Expression[] {
  return descendants(declaration, ts.isClassLike)
    .filter(ts.isCallExpression)
    .flatMap((call) => (call.expression.kind === ts.SyntaxKind.SuperKeyword ? [...call.arguments] : []));
}

function givesKinds(checker: TS.TypeChecker, argument: TS.Expression, { registration }: Marked): boolean {
  const type = checker.getApparentType(checker.getTypeAtLocation(argument));
  const option = type.getProperty(registration.family.roles[0] ?? "");
  return option !== undefined && !(option.flags & ts.SymbolFlags.Optional);
}

export function constructionAt(checker: TS.TypeChecker, node: TS.Node): Construction | undefined {
  const found = siteAt(checker, node);
  if (found === undefined || !isLibraryClass(checker, found.target)) return undefined;
  const made = found.made();
  const marked = made && marksOf(checker, made);
  if (marked === undefined) return undefined;

  const place = { site: node, target: found.target };
  const { registration, typeArguments } = marked;
  const results = typeArguments.map((type, index) => resolveKind(checker, type, registration.roles[index]));
  const problem = results.find(isProblem);
  if (found.args().some((argument) => givesKinds(checker, argument, marked))) {
    // A subclass cannot fall back to the kernel if its options turn out to differ from its types, as `new` can.
    if (ts.isHeritageClause(node.parent)) return { ...place, reason: "the subclass passes its kinds as options" };
    if (problem !== undefined || typeArguments.some(isGeneric)) {
      return { ...place, reason: "its kinds are known only at run time" };
    }
  }
  if (problem !== undefined) {
    const culprit = found.typeNodes?.[results.indexOf(problem)] ?? node;
    return { ...place, diagnostic: createDiagnostic(problem, culprit) };
  }
  const kinds = (results as string[]).map((kind, index) => {
    const written = found.typeNodes?.[index];
    const lostNull = written !== undefined && catalog.has(`${kind} | null`) && spellsNull(checker, written);
    return lostNull ? `${kind} | null` : kind;
  });
  return { ...place, specialization: { registration, kinds } };
}
