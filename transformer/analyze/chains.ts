// The checker infers a type by recursing into the declarations that it comes from. The compiler visits them in order,
// and so finds each one's sources done; a first question about the end of a long chain would overflow the stack.
import { type TS, ts } from "../compiler.js";

/** The stack holds a chain of a few hundred. Fewer declarations than this are left until a question needs them. */
const LONG = 128;

type Inferred = TS.VariableDeclaration | TS.PropertyDeclaration | TS.FunctionDeclaration | TS.MethodDeclaration;

function inferredIn(node: TS.Node): readonly Inferred[] {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.filter(({ type }) => type === undefined);
  const declares = ts.isPropertyDeclaration(node) || ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node);
  return declares && node.type === undefined ? [node] : [];
}

/** Has the checker infer, in order, the types of a list of statements or members that could hold a long chain. */
export function inferInOrder(checker: TS.TypeChecker, list: readonly TS.Node[]): void {
  const declarations = list.flatMap(inferredIn);
  if (declarations.length < LONG) return;
  for (const declaration of declarations) {
    for (const signature of checker.getTypeAtLocation(declaration).getCallSignatures()) signature.getReturnType();
  }
}
