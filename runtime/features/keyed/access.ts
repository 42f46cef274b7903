// Updatable and immutable containers. They get another prototype, so mutable ones pay nothing for them.
import type { Keyed } from "./keyed.js";

export const IMMUTABLE = 0;
export const UPDATABLE = 1;
export const MUTABLE = 2;

export type Access = typeof IMMUTABLE | typeof UPDATABLE | typeof MUTABLE;

/** The methods that are tagged `@requires updatable`, and then `@requires mutable`. The build fills them in. */
const REQUIRING: readonly string[] = ["unbuilt"];

/** Throws unless the container has the access that an operation needs. */
export function permit(container: Keyed<unknown>, operation: string, needed: Access): void {
  if (!container.$shape.takesOptions || container.$access >= needed) return;
  const reason = container.$access === IMMUTABLE ? "it is immutable" : "it is updatable, so it cannot remove entries";
  throw new TypeError(`${container.$shape.where(operation)} ${reason}; clone() gives a mutable copy`);
}

const restricted = new WeakMap<object, object[]>();

export function restrict<T extends Keyed<unknown>>(container: T, access: Access): T {
  const base = Object.getPrototypeOf(container);
  const prototypes = restricted.get(base) ?? [];
  if (prototypes[access] === undefined) {
    const members: PropertyDescriptorMap = { $access: { value: access } };
    for (let needed = access + 1; needed <= MUTABLE; needed++) {
      for (const name of REQUIRING[needed - UPDATABLE].split(" ").filter((method) => method in base)) {
        members[name] = {
          value(this: T): void {
            this.$refuseAccess(name);
          },
        };
      }
    }
    prototypes[access] = Object.create(base, members);
    restricted.set(base, prototypes);
  }
  return Object.setPrototypeOf(container, prototypes[access]);
}
