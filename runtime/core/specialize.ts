// The one entry point of emitted code.
import { ValueKind } from "../kinds/value-kind.js";
import { keepAnchor } from "./anchors.js";
import { type ContainerClass, plainShape } from "./descriptor.js";
import { FINGERPRINT } from "./fingerprint.js";
import { markMethods, yieldToPatches } from "./guards.js";
import { type Classes, Shape } from "./shape.js";

/** The version of `EmittedCode`. Published libraries hold emitted code, so version 1 must always be understood. */
export const INTERFACE_VERSION = 1;

export interface EmittedCode {
  readonly version: number;
  /** The fingerprint of the runtime that the classes were made from. Under any other, they may be anything. */
  readonly kernel: string;
  readonly kinds: readonly string[];
  /** The first of them as a value, if it is one that carries code of its own, which a bundle must then keep. */
  readonly key?: unknown;
  /** Classes with no base, so that making one runs no other constructor. Each inherits from the one it stands for. */
  classes(shape: Shape, ...links: unknown[]): Classes;
}

const interned = new WeakMap<ContainerClass, Map<string, ContainerClass>>();

/** The one class in this process for `base` at these kinds. */
export function specialize(base: ContainerClass, emitted: EmittedCode): ContainerClass {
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

function define(base: ContainerClass, emitted: EmittedCode): ContainerClass {
  if (emitted.key !== undefined && !(emitted.key instanceof ValueKind)) {
    throw new TypeError(
      `primmap: ${base.$family.name} and ${emitted.kinds[0]} come from two copies of primmap; install only one`,
    );
  }
  let shape = plainShape(base.$family, emitted.kinds);
  let Specialized: ContainerClass;
  if (emitted.kernel === FINGERPRINT && base === shape.Container) {
    const classes = emitted.classes(shape, ...Object.values(shape.family.links));
    markMethods(shape.family.sort, classes.Container.prototype);
    yieldToPatches(shape.family.sort, classes.Container.prototype, base.prototype);
    for (const part of Object.keys(classes) as (keyof Classes)[]) {
      Object.setPrototypeOf(classes[part], shape[part]);
      Object.setPrototypeOf(classes[part].prototype, shape[part].prototype);
    }
    shape = new Shape(shape.label, shape.family, { ...shape.parts, ...classes });
    Specialized = classes.Container;
  } else {
    // The code is from another release, or a cast hid a subclass. Only its kinds can be trusted.
    Specialized = class extends (base as new () => object) {} as ContainerClass;
  }
  Object.defineProperty(Specialized.prototype, "$settings", { value: shape.defaults, writable: true });
  Object.defineProperties(Specialized, {
    name: { value: base.name },
    $shape: { value: shape },
    $base: { value: base },
  });
  // `PrimMap<int32, int32>` as a value is this class, and a container of those kinds is one however it was made.
  Object.defineProperty(Specialized, Symbol.hasInstance, {
    value(this: ContainerClass, value: unknown): boolean {
      if (this !== Specialized) return Function.prototype[Symbol.hasInstance].call(this, value);
      return value instanceof base && value.$shape.label === shape.label;
    },
  });
  if (shape.Container === Specialized) {
    const anchor = new Specialized();
    for (const each of [anchor.$contents(), anchor.$loop(), anchor]) keepAnchor(each);
  }
  return Specialized;
}
