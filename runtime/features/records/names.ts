// `struct` and `tuple` as users name them. Each brings the code for records with it, so that other programs have none.
import { catalog, recordKinds } from "../../kinds/catalog.js";
import { faultOfName, fieldsIn, MOST_FIELDS, structName } from "../../kinds/field-names.js";
import { partName } from "../../kinds/names.js";
import { PrimitiveKind } from "../../kinds/primitive-kind.js";
import { RecordKind } from "../../kinds/record.js";
import { show } from "../../kinds/show.js";
import { keyKinds, kindNamed } from "../../kinds/tuple.js";
import type { Kind, Parts } from "../../kinds/types.js";
import { ValueKind } from "../../kinds/value-kind.js";
import { RecordColumn } from "./record-column.js";
import { RowTable } from "./row-table.js";

/** The bits of the widest struct that a map keeps in the slots of its usual table. */
const WIDEST_IN_SLOTS = 128;

function defineTuple(name: string): ValueKind {
  const key = kindNamed(name)!;
  if (!recordKinds.has(name)) recordKinds.set(name, new RecordColumn(new RecordKind(key.parts as PrimitiveKind[])));
  return key;
}

function defineStruct(name: string): ValueKind {
  if (!recordKinds.has(name)) {
    const fields = fieldsIn(name);
    const parts = fields.map(([, kind]) => catalog.get(kind) as PrimitiveKind);
    const names = fields.map(([text]) => text);
    const record = new RecordKind(parts, names);
    const isWide = parts.reduce((sum, { bits }) => sum + bits, 0) > WIDEST_IN_SLOTS;
    keyKinds.set(name, record);
    recordKinds.set(name, new RecordColumn(record, isWide ? RowTable : undefined));
  }
  return keyKinds.get(name)!;
}

function defineRecord(name: string): ValueKind | undefined {
  return name.startsWith("struct<") ? defineStruct(name) : name.startsWith("tuple<") ? defineTuple(name) : undefined;
}

/** A record of 1 to 16 named numbers, bigints or booleans, held by value. */
export type struct<T extends object> = { readonly [Name in keyof T]: T[Name] } & { readonly __struct?: T };

// It is also the `RecordMaker` that emitted code is handed.
export const struct = /* @__PURE__ */ Object.assign(structOf, { $define: defineRecord }) as <T extends object>(
  fields: { readonly [Name in keyof T]: Kind<T[Name]> },
) => Kind<struct<T>>;

/** An object that only inherits from a kind is not one. */
function isKind(value: unknown): boolean {
  return value instanceof ValueKind && Object.keys(value).includes("zero");
}

function structOf(given: unknown): unknown {
  if (typeof given !== "object" || given === null || Array.isArray(given) || isKind(given)) {
    throw new TypeError(`struct: ${show(given)} is not an object of kinds, such as { to: int32, weight: float64 }`);
  }
  // That is what `{ __proto__: int32 }` makes.
  const names = [...Reflect.ownKeys(given), ...(given instanceof ValueKind ? ["__proto__"] : [])];
  if (names.length < 1 || names.length > MOST_FIELDS) {
    throw new TypeError(`struct: it has 1 to ${MOST_FIELDS} fields, not ${names.length}`);
  }
  const fields = names.map((name): [string, string] => {
    const fault = typeof name === "symbol" ? "its name is a symbol" : faultOfName(name);
    if (fault !== undefined) throw new TypeError(`struct: ${show(name)} cannot be a field, because ${fault}`);
    const kind: unknown = Reflect.get(given, name);
    if (kind instanceof PrimitiveKind && catalog.has(kind.name)) return [name as string, kind.name];
    const shown = kind instanceof ValueKind ? kind.name : show(kind);
    throw new TypeError(`struct: field ${show(name)} must be a kind of numbers, bigints or booleans, not ${shown}`);
  });
  return defineStruct(structName(fields));
}

/** Two to four numbers, held and compared by value. */
export type tuple<A extends number, B extends number, C extends number = never, D extends number = never> = Parts<
  A,
  B,
  C,
  D
> & {
  readonly __tuple?: Parts<A, B, C, D>;
};
export const tuple = tupleOf as <
  A extends number,
  B extends number,
  C extends number = never,
  D extends number = never,
>(
  first: Kind<A>,
  second: Kind<B>,
  third?: Kind<C>,
  fourth?: Kind<D>,
) => Kind<tuple<A, B, C, D>>;

function tupleOf(...parts: unknown[]): unknown {
  if (parts.length < 2 || parts.length > 4) throw new TypeError(`tuple: it has 2 to 4 parts, not ${parts.length}`);
  return defineTuple(`tuple<${parts.map((part) => partName("tuple", part)).join(", ")}>`);
}
