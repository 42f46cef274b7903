// The one entry point of emitted code.
import { ValueKind } from "../kinds/value-kind.js";
import { keepAnchor } from "./anchors.js";
import { type ContainerClass, plainShape } from "./descriptor.js";
import { FINGERPRINT } from "./fingerprint.js";
import { markMethods, yieldToPatches } from "./guards.js";
import type { AnyClass, BaseSettings, Shape } from "./shape.js";

/** The version of `EmittedCode`. Published libraries hold emitted code, so version 1 must always be understood. */
export const INTERFACE_VERSION = 1;

export interface RecordMaker {
  /** Makes the struct or the tuple of this name known, and gives it. Any other name gives `undefined`. */
  $define(name: string): unknown;
}

export interface EmittedCode {
  readonly version: number;
  /** The fingerprint of the runtime that the classes were made from. Under any other, they may be anything. */
  readonly kernel: string;
  readonly kinds: readonly string[];
  /** The first of them as a value, if it is one that carries code of its own, which a bundle must then keep. */
  readonly key?: unknown;
  /** The library's `struct`, if a kind is a record. It carries the code for those. */
  readonly struct?: RecordMaker;
  /**
   * One for each class of the shape and of its stores, in order. They have no base, so that making one runs no other
   * constructor, and each then inherits from the one that it stands for.
   */
  classes(shape: Shape, ...links: unknown[]): AnyClass[];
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

export function giveDefaults(Class: AnyClass, defaults: BaseSettings): void {
  Object.defineProperty(Class.prototype, "$settings", { value: defaults, writable: true });
}

/** Gives a new shape the emitted classes in place of the kernel's. */
function shapeWith(emitted: EmittedCode, shape: Shape): Shape {
  const made = emitted.classes(shape, ...Object.values(shape.links()));
  for (const { classes, descriptor, defaults } of shape.withStores()) {
    for (const [role, Base] of Object.entries(classes)) {
      const Class = made.shift()!;
      if (role === "Container") {
        markMethods(descriptor.baseName, Class.prototype);
        yieldToPatches(descriptor.baseName, Class.prototype, Base.prototype);
        giveDefaults(Class, defaults);
      }
      Object.setPrototypeOf(Class, Base);
      Object.setPrototypeOf(Class.prototype, Base.prototype);
      classes[role] = Class;
    }
  }
  return shape;
}

function define(base: ContainerClass, emitted: EmittedCode): ContainerClass {
  for (const [index, name] of emitted.kinds.entries()) {
    const kind = emitted.struct?.$define(name) ?? (index === 0 ? emitted.key : undefined);
    if (kind !== undefined && !(kind instanceof ValueKind)) {
      throw new TypeError(
        `primmap: ${base.$descriptor.name} and ${name} come from two copies of primmap; install only one`,
      );
    }
  }
  const plain = plainShape(base.$descriptor, emitted.kinds);
  const isCurrent = emitted.kernel === FINGERPRINT && base === plain.classes.Container;
  const shape = isCurrent ? shapeWith(emitted, plain.copy()) : plain;
  // Otherwise the code is from another release, or a cast hid a subclass. Only its kinds can be trusted.
  const Specialized = isCurrent
    ? shape.classes.Container
    : (class extends (base as new () => object) {} as ContainerClass);
  if (!isCurrent) giveDefaults(Specialized, shape.defaults);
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
  if (isCurrent) keepAnchorsOf(Specialized);
  return Specialized;
}

export function keepAnchorsOf(Class: ContainerClass): void {
  const anchor = new Class();
  for (const each of [...anchor.$iterations(), anchor]) keepAnchor(each);
}
