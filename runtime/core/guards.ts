// How code that stands in for a method knows that it is the library's own: not overridden, patched or wrapped, and of
// this release. Such a method has a property that holds the method itself, which a copy or a proxy of it cannot have.
import { FINGERPRINT } from "./fingerprint.js";

/** The methods that take a key first. */
export const KEYED_METHODS: readonly string[] = (
  "get set add has delete tryAdd put putIfAbsent getOrDefault getOrInsert getOrInsertComputed addValue remove replace " +
  "compute computeIfAbsent computeIfPresent merge tokenOf intern indexOf"
).split(" ");

const PROVEN = [...KEYED_METHODS, "clear", "forEach", "keys", "values", "entries", "iterator"];

type Methods = Record<PropertyKey, Record<string, unknown> | undefined>;

function memberFor(name: string): PropertyKey {
  return name === "iterator" ? Symbol.iterator : name;
}

/** The name of that property, for a method of the maps, the sets or the lists. */
export function guardKey(sort: string, name: string): string {
  return `primmap ${sort}.${name} ${FINGERPRINT}`;
}

/** Marks the methods of a class that the user's code has not yet seen. */
export function markMethods(sort: string, prototype: object): void {
  for (const name of PROVEN) {
    const method = (prototype as Methods)[memberFor(name)];
    if (method !== undefined) Object.defineProperty(method, guardKey(sort, name), { value: method });
  }
}

/** Takes the methods out of an emitted class that would hide a patch of the class that it stands for. */
export function yieldToPatches(sort: string, emitted: object, base: object): void {
  for (const name of PROVEN) {
    const method = (base as Methods)[memberFor(name)];
    if (method?.[guardKey(sort, name)] !== method) delete (emitted as Methods)[memberFor(name)];
  }
}

export function isOriginal(method: unknown, key: string): boolean {
  return typeof method === "function" && (method as never)[key] === method;
}
