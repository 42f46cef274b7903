// How code that stands in for a method knows that it is the library's own: not overridden, patched or wrapped, and of
// this release. Such a method has a property that holds the method itself, which a copy or a proxy of it cannot have.
import { FINGERPRINT } from "./fingerprint.js";

type Methods = Record<PropertyKey, Record<string, unknown> | undefined>;

/** The name of that property. `iterator` stands for `Symbol.iterator`. */
export function guardKey(baseName: string, method: string): string {
  return `primmap ${baseName}.${method} ${FINGERPRINT}`;
}

/** The name of a property that this release's emitted classes of records have, which tells their kinds. */
export function kindsKey(kinds: readonly string[]): string {
  return `primmap ${kinds} ${FINGERPRINT}`;
}

export function isOriginal(method: unknown, key: string): boolean {
  return typeof method === "function" && (method as never)[key] === method;
}

/** Calls `visit` for each public method that a prototype has itself. */
function forEachMethod(baseName: string, prototype: object, visit: (member: PropertyKey, key: string) => void): void {
  for (const member of Reflect.ownKeys(prototype)) {
    const name = member === Symbol.iterator ? "iterator" : member;
    if (typeof name !== "string" || name[0] === "$" || name === "constructor") continue;
    if (Object.getOwnPropertyDescriptor(prototype, member)!.writable) visit(member, guardKey(baseName, name));
  }
}

/** Marks the methods of a class that the user's code has not yet seen, and those that it inherits. */
export function markMethods(baseName: string, prototype: object): void {
  // Emitted code can be from another realm, which has its own `Object.prototype`.
  if (Object.getPrototypeOf(prototype) === null) return;
  forEachMethod(baseName, prototype, (member, key) => markMethod((prototype as Methods)[member], key));
  markMethods(baseName, Object.getPrototypeOf(prototype));
}

export function markMethod(method: unknown, key: string): void {
  Object.defineProperty(method, key, { value: method });
}

export function markKinds(prototype: object, key: string): void {
  Object.defineProperty(prototype, key, { value: true });
}

/** Takes the methods out of an emitted class that would hide a patch of the class that it stands for. */
export function yieldToPatches(baseName: string, emitted: object, base: object): void {
  forEachMethod(baseName, emitted, (member, key) => {
    if (!isOriginal((base as Methods)[member], key)) delete (emitted as Methods)[member];
  });
}
