// A class that is handed on with no kinds may only be tested with `instanceof`, or be given its kinds as options.
// So that is an error only where a construction that must fail can be shown.

import type { Descriptor } from "../../runtime/core/descriptor.js";
import { type TS, ts } from "../compiler.js";
import { descendants } from "../syntax.js";
import { Flows } from "./flows.js";
import { awaitsKinds, isLibraryClass, kindOption } from "./marks.js";

/** Whether `node` gets to a `new` with no kinds through the constructor type that it is given, in the files at hand. */
export function isConstructedWithoutKinds(
  checker: TS.TypeChecker,
  node: TS.Expression,
  descriptor: Descriptor,
): boolean {
  const given = checker.getContextualType(node);
  const context = (given?.isUnion() ? given.types : [given]).find((part) => part?.getConstructSignatures().length);
  // A construction of the library's own type is judged where it stands.
  if (context === undefined || isLibraryClass(checker, context) || awaitsKinds(checker, context)) return false;
  const declarationOf = (type: TS.Type): TS.Node | undefined =>
    checker.getApparentType(type.getNonNullableType()).getConstructSignatures()[0]?.declaration;
  const declaration = declarationOf(context);
  if (declaration === undefined) return false;
  const mayGiveKinds = (argument: TS.Expression): boolean =>
    ts.isSpreadElement(argument) ||
    (checker.getTypeAtLocation(argument).flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0 ||
    kindOption(checker, argument, descriptor) !== undefined;
  const call = ts.findAncestor(node, ts.isCallOrNewExpression);
  const callee = call && checker.getResolvedSignature(call)?.declaration;
  const files = new Set([node, declaration, callee ?? node].map((each) => each.getSourceFile()));
  const sources = [...files].filter((file) => !file.isDeclarationFile);
  const suspects = sources
    .flatMap((file) => descendants(file).filter(ts.isNewExpression))
    .filter(
      ({ expression, arguments: args }) =>
        declarationOf(checker.getTypeAtLocation(expression)) === declaration && !args?.some(mayGiveKinds),
    );
  if (suspects.length === 0) return false;
  // Other classes can have the same type, so the class itself must be seen to get there.
  const flows = new Flows(checker, sources);
  return suspects.some(({ expression }) => flows.isSureToReach(node, expression));
}
