import { catalog } from "../kinds/catalog.js";
import { show } from "../kinds/show.js";
import { ValueKind } from "../kinds/value-kind.js";
import type { Container } from "./container.js";
import { checkCount } from "./errors.js";
import { markMethods } from "./guards.js";
import { type Composition, Shape } from "./shape.js";

/** A container class with whatever it inherits from `Container`'s static side. */
export interface ContainerClass {
  new (source?: unknown, options?: unknown): Container;
  readonly prototype: Container;
  readonly $descriptor: Descriptor;
  readonly $shape: Shape | undefined;
}

/** One of a container's type arguments. */
export interface KindParameter {
  /** The option that gives it in the explicit form. */
  readonly option: string;
  /** What it may be: any kind of key, any kind of value, a value that is not a reference, a kind with an order, that or a tuple, or a count of bits. */
  readonly role: "key" | "value" | "primitive" | "ordered" | "sortable" | "width";
  /** The name of its kind where the explicit form gives the others and not this one. */
  readonly fallback?: string;
  /** Reads the option, where that is not a kind. */
  nameOf?(option: unknown): string;
}

/** A rewrite of call sites. docs/architecture.md lists the members that each one needs. */
export type RewriteName = "forOf" | "forEach" | "collect" | "read" | "update" | "tupleKey" | "record";

/** All that the runtime and the transformer know of a container, apart from the tags on its methods. */
export interface Descriptor {
  readonly name: string;
  /** The name of the container that this one is a subclass of, or else its own. They share guards and snapshots. */
  readonly baseName: string;
  /** The name in its snapshots, if it shares them with a container that is not its base. */
  readonly storedAs?: string;
  readonly Container: ContainerClass;
  readonly parameters: readonly KindParameter[];
  /** Whether its order is defined, so that an iteration can follow any change. */
  readonly ordered: boolean;
  readonly rewrites: readonly RewriteName[];
  /** What emitted code takes from the runtime by name, instead of holding a copy. */
  readonly links: object;
  /** Its kinds, classes and stores, from a kind's name for each parameter. */
  compose(kinds: readonly string[]): Composition;
}

/** The descriptor of a class that has just been declared. */
export function describe(Class: unknown, fields: Omit<Descriptor, "baseName" | "Container">): Descriptor {
  const Container = Class as ContainerClass;
  const baseName = Container.$descriptor?.baseName ?? fields.name;
  markMethods(baseName, Container.prototype);
  return { ...fields, baseName, Container };
}

/** A whole container, by itself or as one of another's stores. */
export function compositionOf(descriptor: Descriptor, kinds: readonly string[]): Composition {
  const own = descriptor.compose(kinds);
  return { ...own, descriptor, kinds, classes: { Container: descriptor.Container, ...own.classes } };
}

const plainShapes = new Map<string, Shape>();

/** The shape that runs the kernel as it stands. */
export function plainShape(descriptor: Descriptor, kinds: readonly string[]): Shape {
  const key = `${descriptor.name} ${kinds}`;
  let shape = plainShapes.get(key);
  if (shape === undefined) {
    const shown = kinds.map((name) => catalog.get(name)?.name ?? name);
    const label = kinds.length === 0 ? descriptor.name : `${descriptor.name}<${shown.join(", ")}>`;
    shape = new Shape(label, descriptor, compositionOf(descriptor, kinds));
    plainShapes.set(key, shape);
  }
  return shape;
}

/** The preload in bunfig.toml reaches neither a worker nor a bundle. */
const BUN_ADVICE =
  '. In Bun, give each Worker the option { preload: ["primmap/bun"] }, and bundle by Bun.build with the plugin "primmap/bun-build"';

/** The shape of a new container: from the kinds in its options, else from its specialized class. @shape */
export function shapeOf(target: ContainerClass | undefined, options: unknown): Shape {
  if (target?.$descriptor === undefined) {
    throw new TypeError("primmap: call a static method on its class, as in PrimMap.fromJSON(json)");
  }
  const { $descriptor: descriptor, $shape: own } = target;
  if (options === undefined && own !== undefined) return own;
  const { name, parameters } = descriptor;
  if (options !== undefined && (typeof options !== "object" || options === null)) {
    throw new TypeError(`${name}: options must be an object, not ${show(options)}`);
  }
  const given = parameters.map(({ option }) => (options as Record<string, unknown> | undefined)?.[option]);
  if (given.length > 0 && given.every((option) => option === undefined)) {
    if (own !== undefined) return own;
    throw new TypeError(
      `${name} has no kinds, because this code was built without primmap's transformer, or hid the class from it. Run ` +
        `"npx primmap init" for the set-up that your tools need, or pass the kinds as options: { ${kindOptions(descriptor).join(", ")} }` +
        ("Bun" in globalThis ? BUN_ADVICE : ""),
    );
  }
  const kinds = given.map((kind, index) => {
    const { option, role, nameOf, fallback } = parameters[index];
    if (kind === undefined && fallback !== undefined) return own?.kinds[index] ?? fallback;
    if (nameOf !== undefined) return nameOf(kind);
    if (kind instanceof ValueKind) return kind.name;
    const advice = role === "key" || role === "value" ? "; for strings, objects and other values, use reference()" : "";
    throw new TypeError(`${name}: ${option} must be a kind, such as int32, not ${show(kind)}${advice}`);
  });
  if (own !== undefined && kinds.every((kind, index) => kind === own.kinds[index])) return own;
  const shape = plainShape(descriptor, kinds);
  return shape.label === own?.label ? own : shape;
}

/** The options that give a container's kinds. */
export function kindOptions({ parameters }: Descriptor): string[] {
  return parameters.map(({ option }) => option);
}

/** The `expectedSize` in some options. Throws if they have any but that, the kinds and the `others`. */
export function checkOptions({ label, kindOptions: kinds }: Shape, options: unknown, ...others: string[]): number {
  if (options === undefined) return 0;
  const known = [...kinds, "expectedSize", ...others];
  const unknown = Object.keys(options as object).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`${label}: unknown option ${show(unknown)}; the options are ${known.join(", ")}`);
  }
  const { expectedSize = 0 } = options as { expectedSize?: unknown };
  return checkCount(`${label}: expectedSize`, expectedSize);
}
