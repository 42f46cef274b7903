import { ValueKind } from "../kinds/value-kind.js";
import type { Container } from "./container.js";
import { show } from "./errors.js";
import type { Store } from "./store.js";

export type StoreClass = new (settings: never) => Store;

/** A container class with whatever it inherits from `Container`'s static side. */
export interface ContainerClass {
  new (source?: unknown, options?: unknown): Container;
  readonly prototype: Container;
  readonly $family: Family;
  readonly $shape: Shape | undefined;
}

/** What tells one container from another, for the runtime and the transformer alike. */
export interface Family {
  readonly name: string;
  readonly Container: ContainerClass;
  /** The options that give the kinds in the explicit form, in the order of the type arguments. */
  readonly roles: readonly string[];
  /** The kernel and its kinds, from kind names in the order of `roles`. */
  plan(names: readonly string[]): Pick<Shape, "keyKind" | "valueKind" | "Store">;
  /** Reads a role's option, where that is not a kind value. */
  nameOf?(option: unknown): string;
}

/** One container at one choice of kinds, and the classes that serve it: the kernel's own, or emitted ones. */
export interface Shape {
  /** Such as `PrimMap<int32, float64>`. */
  readonly label: string;
  readonly keyKind: ValueKind;
  readonly valueKind: ValueKind;
  readonly Store: StoreClass;
  readonly Container: ContainerClass;
  /** The settings of containers made with no options, kept here by the first of them. */
  defaults?: unknown;
}

const plainShapes = new Map<string, Shape>();

/** The shape that runs the kernel as it stands. */
export function plainShape(family: Family, names: readonly string[]): Shape {
  const label = names.length === 0 ? family.name : `${family.name}<${names.join(", ")}>`;
  let shape = plainShapes.get(label);
  if (shape === undefined) {
    shape = { label, ...family.plan(names), Container: family.Container };
    plainShapes.set(label, shape);
  }
  return shape;
}

/** The shape of a new container: from the kinds in its options, else from its specialized class. */
export function shapeOf(target: ContainerClass | undefined, options: unknown): Shape {
  if (target?.$family === undefined) {
    throw new TypeError("primmap: call a static method on its class, as in PrimMap.fromJSON(json)");
  }
  const { $family: family, $shape: own } = target;
  if (options === undefined && own !== undefined) return own;
  if (options !== undefined && (typeof options !== "object" || options === null)) {
    throw new TypeError(`${family.name}: options must be an object, not ${show(options)}`);
  }
  const given = family.roles.map((role) => (options as Record<string, unknown> | undefined)?.[role]);
  if (given.length > 0 && given.every((option) => option === undefined)) {
    if (own !== undefined) return own;
    throw new TypeError(
      `${family.name} has no kinds, because this code was built without primmap's transformer. Run ` +
        `"npx primmap init" for the set-up that your tools need, or pass the kinds as options: { ${family.roles.join(", ")} }`,
    );
  }
  const names = given.map((option, index) => {
    if (family.nameOf !== undefined) return family.nameOf(option);
    if (option instanceof ValueKind) return option.name;
    throw new TypeError(`${family.name}: ${family.roles[index]} must be a kind, such as int32, not ${show(option)}`);
  });
  const shape = plainShape(family, names);
  return shape.label === own?.label ? own : shape;
}
