// The checker infers an argument's type arguments once, against the first overload that it tries, and keeps them
// when it goes on to choose another.
import { type TS, ts } from "../compiler.js";
import { kindOption, type Marked, marksOf, propertyType } from "./marks.js";
import type { Site } from "./sites.js";

/** `inferred`, unless the type arguments came from the context of an overloaded call: then the chosen overload's. */
export function underChosenOverload(checker: TS.TypeChecker, site: Site, inferred: Marked): Marked {
  if (site.typeNodes !== undefined || !isInOverloadedCall(checker, site.node)) return inferred;
  if (site.args().some((argument) => canDecideKinds(checker, argument, inferred))) return inferred;
  const context = checker.getContextualType(site.node as TS.Expression);
  if (context === undefined) return inferred;
  const parts = context.isUnion() ? context.types : [context];
  // A container of other kinds would not have been assignable.
  if (parts.some((part) => marksOf(checker, part) !== undefined)) return inferred;
  const { descriptor } = inferred;
  const [typeArguments, other] = parts
    .map((part) => itemTypesOf(checker, part, descriptor.parameters.length))
    .filter((types) => types !== undefined);
  if (typeArguments !== undefined) return other === undefined ? { descriptor, typeArguments } : inferred;
  if (context.getNonNullableType().getProperties().length > 0) return inferred;
  return { descriptor, typeArguments: descriptor.parameters.map(() => checker.getNeverType()) };
}

function isInOverloadedCall(checker: TS.TypeChecker, node: TS.Node): boolean {
  for (let inner = node; inner.parent !== undefined; inner = inner.parent) {
    const call = inner.parent;
    if (!ts.isCallOrNewExpression(call) || call.expression === inner) continue;
    const callee = checker.getApparentType(checker.getTypeAtLocation(call.expression).getNonNullableType());
    if (callee.getCallSignatures().length > 1 || callee.getConstructSignatures().length > 1) return true;
  }
  return false;
}

/** Another container, options and a callback all outrank the context. */
function canDecideKinds(checker: TS.TypeChecker, argument: TS.Expression, { descriptor }: Marked): boolean {
  const type = checker.getTypeAtLocation(argument).getNonNullableType();
  return (
    ts.isSpreadElement(argument) ||
    marksOf(checker, type) !== undefined ||
    kindOption(checker, argument, descriptor) !== undefined ||
    type.getCallSignatures().length > 0
  );
}

/** The key and the value, or the element alone, of a type such as `Map`, `ReadonlySet` or `Iterable`. */
function itemTypesOf(checker: TS.TypeChecker, type: TS.Type, count: number): readonly TS.Type[] | undefined {
  const argumentsOf = (reference: TS.Type | undefined): readonly TS.Type[] =>
    reference !== undefined && "target" in reference ? checker.getTypeArguments(reference as TS.TypeReference) : [];
  const parametersOf = (callable: TS.Type | undefined): TS.Type[] =>
    callable?.getCallSignatures()[0]?.parameters.map((parameter) => checker.getTypeOfSymbol(parameter)) ?? [];
  let found: readonly TS.Type[];
  if (type.symbol?.name === "Iterable") {
    const [item] = argumentsOf(type);
    found = count === 1 ? [item] : argumentsOf(item).slice(0, count);
  } else {
    const [callback] = parametersOf(propertyType(checker, type, "forEach"));
    found = parametersOf(callback).slice(0, count).reverse();
  }
  return found.length === count ? found : undefined;
}
