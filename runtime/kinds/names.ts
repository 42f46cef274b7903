// The kinds as users name them: each is a type, for type arguments, and a value, for the explicit form.
// A bare `type int32 = number` would lose its name in the checker, so each type has an optional marker of its own.
// Plain numbers and other kinds still flow in with no cast.

import { catalog } from "./catalog.js";
import { show } from "./show.js";
import { isPart } from "./tuple.js";
import type { Kind } from "./types.js";
import { ValueKind } from "./value-kind.js";

function named<T>(name: string): Kind<T> {
  return catalog.get(name) as unknown as Kind<T>;
}

/** An integer from -128 to 127. */
export type int8 = number & { readonly __int8?: true };
export const int8: Kind<int8> = /* @__PURE__ */ named("int8");

/** An integer from 0 to 255. */
export type uint8 = number & { readonly __uint8?: true };
export const uint8: Kind<uint8> = /* @__PURE__ */ named("uint8");

/** An integer from -32768 to 32767. */
export type int16 = number & { readonly __int16?: true };
export const int16: Kind<int16> = /* @__PURE__ */ named("int16");

/** An integer from 0 to 65535. */
export type uint16 = number & { readonly __uint16?: true };
export const uint16: Kind<uint16> = /* @__PURE__ */ named("uint16");

/** A UTF-16 code unit, as `charCodeAt` gives it. */
export type char = number & { readonly __char?: true };
export const char: Kind<char> = /* @__PURE__ */ named("char");

/** An integer from -(2 ** 31) to 2 ** 31 - 1. */
export type int32 = number & { readonly __int32?: true };
export const int32: Kind<int32> = /* @__PURE__ */ named("int32");

/** An integer from 0 to 2 ** 32 - 1. */
export type uint32 = number & { readonly __uint32?: true };
export const uint32: Kind<uint32> = /* @__PURE__ */ named("uint32");

/** Any safe integer, in 8 bytes. */
export type int53 = number & { readonly __int53?: true };
export const int53: Kind<int53> = /* @__PURE__ */ named("int53");

/** A bigint from -(2n ** 63n) to 2n ** 63n - 1n. Plain `bigint` means the same. */
export type int64 = bigint & { readonly __int64?: true };
export const int64: Kind<int64> = /* @__PURE__ */ named("int64");

/** A bigint from 0n to 2n ** 64n - 1n. */
export type uint64 = bigint & { readonly __uint64?: true };
export const uint64: Kind<uint64> = /* @__PURE__ */ named("uint64");

/** A number, rounded as `Math.fround` does. */
export type float32 = number & { readonly __float32?: true };
export const float32: Kind<float32> = /* @__PURE__ */ named("float32");

/** Any number. Plain `number` means the same. */
export type float64 = number & { readonly __float64?: true };
export const float64: Kind<float64> = /* @__PURE__ */ named("float64");

/** The kind of `boolean`. */
export const bool: Kind<boolean> = /* @__PURE__ */ named("boolean");

/** The kind that also holds `null`. */
export function nullable<T>(kind: Kind<T>): Kind<T | null> {
  if (!(kind instanceof ValueKind)) throw new TypeError(`nullable: ${show(kind)} is not a kind, such as int32`);
  if (!catalog.has(kind.name))
    throw new TypeError(`nullable: a ${kind.name} cannot be null; let one key stand for that`);
  return named(kind.isReference ? kind.name : `${kind.plain.name} | null`);
}

/** The kind of strings, objects and anything else that is not a primitive kind. */
export function reference<T>(): Kind<T> {
  return named("reference");
}

/** The name of a kind that was given for the parts or the items of a key. Throws if it cannot be that. */
export function partName(subject: string, part: unknown): string {
  const kind = part instanceof ValueKind ? part : undefined;
  const name = kind?.name ?? show(part);
  if (isPart(kind)) return name;
  throw new TypeError(`${subject}: ${name} is not a kind of plain numbers, such as int32 or float64`);
}
