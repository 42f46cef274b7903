// The one entry point of emitted code.
import { FINGERPRINT } from "./fingerprint.js";
import { type ContainerClass, plainShape, type Shape, type StoreClass } from "./shape.js";

/** The version of `Emitted`. Published libraries hold emitted code, so version 1 must always be understood. */
export const INTERFACE_VERSION = 1;

export interface Emitted {
  readonly version: number;
  /** The fingerprint of the runtime that the two classes were made from. */
  readonly kernel: string;
  readonly kinds: readonly string[];
  /** Extends the superclass of the kernel that it replaces. */
  store(base: StoreClass): StoreClass;
  container(base: ContainerClass): ContainerClass;
}

/**
 * The name of a property that only an emitted store has. It holds the matching container's prototype, so a
 * rewritten call site can prove both the store and the method that it stands in for.
 */
export function proofKey(shape: Shape): string {
  return `${shape.label} ${FINGERPRINT}`;
}

const interned = new WeakMap<ContainerClass, Map<string, ContainerClass>>();

/** The one class in this process for `base` at these kinds. */
export function specialize(base: ContainerClass, emitted: Emitted): ContainerClass {
  if (emitted.version !== INTERFACE_VERSION) {
    throw new Error(
      `primmap: this code was built for runtime interface ${emitted.version}, but the installed primmap has ` +
        `${INTERFACE_VERSION}. Upgrade primmap, or rebuild with the installed version`,
    );
  }
  // A class that is specialized already has its kinds, which a cast cannot change.
  if (base.$shape !== undefined) return base;
  const classes = interned.get(base) ?? new Map<string, ContainerClass>();
  const key = `${emitted.kinds} ${emitted.kernel}`;
  if (!classes.has(key)) interned.set(base, classes.set(key, define(base, emitted)));
  return classes.get(key)!;
}

function define(base: ContainerClass, emitted: Emitted): ContainerClass {
  let shape = plainShape(base.$family, emitted.kinds);
  let Specialized: ContainerClass;
  if (emitted.kernel === FINGERPRINT && base === shape.Container) {
    const Store = emitted.store(Object.getPrototypeOf(shape.Store));
    Specialized = emitted.container(base);
    shape = { ...shape, Store, Container: Specialized, defaults: undefined };
    Store.prototype[proofKey(shape)] = Specialized.prototype;
  } else {
    // The code is from another release, or a cast hid a subclass. Only its kinds can be trusted.
    Specialized = class extends (base as new () => object) {} as ContainerClass;
  }
  return Object.defineProperties(Specialized, {
    name: { value: base.name },
    $shape: { value: shape },
    $base: { value: base },
  });
}
