// The kinds that hold what a site was given, and how to write them.
import { BIGINT, BOOLEAN, FRACTION, INTEGER, NULL, type Seen, STRING, type Strings } from "./site.js";

/** A kind as a type argument, and as a value for the explicit form. */
export interface KindName {
  readonly type: string;
  readonly value: string;
}

export const TEXT: KindName = { type: "text", value: "text" };

/** Never narrower than 32 bits, since the next run has other data. */
export function primitiveKind({ types, min, max }: Seen): KindName | undefined {
  if (types & NULL && types !== NULL) {
    const kind = primitiveKind({ types: types & ~NULL, min, max });
    return kind && { type: `${kind.type} | null`, value: `nullable(${kind.value})` };
  }
  const named = (type: string): KindName => ({ type, value: type });
  if (types === BOOLEAN) return { type: "boolean", value: "bool" };
  if (types === BIGINT) return named("int64");
  if (types === INTEGER) return named(min >= -(2 ** 31) && max < 2 ** 31 ? "int32" : "int53");
  return (types & ~INTEGER) === FRACTION ? named("float64") : undefined;
}

export function valueKind(values: Seen): KindName {
  return primitiveKind(values) ?? { type: values.types === STRING ? "string" : "unknown", value: "reference()" };
}

export function compoundKind(name: "tuple" | "sequence", parts: readonly KindName[]): KindName {
  return {
    type: `${name}<${parts.map(({ type }) => type).join(", ")}>`,
    value: `${name}(${parts.map(({ value }) => value).join(", ")})`,
  };
}

/** Whether the keys differ only in their numbers. With one separator their count may vary, and with several it may not. */
export function joinsNumbers({ isText, prefixes, suffixes, separators, separatorLists }: Strings): boolean {
  const isConstant = ({ min, max }: Seen): boolean => min === max;
  if (isText || separators.types === 0) return false;
  return isConstant(prefixes) && isConstant(suffixes) && (isConstant(separators) || isConstant(separatorLists));
}
