import { catalog } from "../kinds/catalog.js";
import { show } from "../kinds/show.js";
import { ValueKind } from "../kinds/value-kind.js";
import type { Container } from "./container.js";
import { type BaseSettings, type Parts, Shape } from "./shape.js";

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
  /** Families of one sort have the same methods. */
  readonly sort: "map" | "set" | "list";
  /** Whether its order is defined, and any change is legal during an iteration. */
  readonly ordered: boolean;
  readonly Container: ContainerClass;
  /** The options that give the kinds in the explicit form, in the order of the type arguments. */
  readonly roles: readonly string[];
  /** What emitted code takes from the runtime by name, instead of holding a copy. */
  readonly links: object;
  /** The kinds and the kernel's classes, from kind names in the order of `roles`. */
  plan(names: readonly string[]): Omit<Parts, "Container">;
  /** The settings of containers made with no options. */
  defaults(shape: Shape): BaseSettings;
  /** Reads a role's option, where that is not a kind value. */
  nameOf?(option: unknown): string;
}

const plainShapes = new Map<string, Shape>();

/** The shape that runs the kernel as it stands. */
export function plainShape(family: Family, names: readonly string[]): Shape {
  const key = `${family.name} ${names}`;
  let shape = plainShapes.get(key);
  if (shape === undefined) {
    const shown = names.map((name) => catalog.get(name)?.name ?? name);
    const label = names.length === 0 ? family.name : `${family.name}<${shown.join(", ")}>`;
    shape = new Shape(label, family, { ...family.plan(names), Container: family.Container });
    plainShapes.set(key, shape);
  }
  return shape;
}

/** The preload in bunfig.toml reaches neither a worker nor a bundle. */
const BUN_ADVICE =
  '. In Bun, give each Worker the option { preload: ["primmap/bun"] }, and bundle by Bun.build with the plugin "primmap/bun-build"';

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
      `${family.name} has no kinds, because this code was built without primmap's transformer, or hid the class from it. Run ` +
        `"npx primmap init" for the set-up that your tools need, or pass the kinds as options: { ${family.roles.join(", ")} }` +
        ("Bun" in globalThis ? BUN_ADVICE : ""),
    );
  }
  const isOwnKind = (option: unknown, index: number): boolean =>
    option === (index === 0 && family.sort !== "list" ? own!.keyKind : own!.valueKind);
  if (own !== undefined && given.every(isOwnKind)) return own;
  const names = given.map((option, index) => {
    if (family.nameOf !== undefined) return family.nameOf(option);
    if (option instanceof ValueKind) return option.name;
    const advice = family.sort === "list" ? "" : "; for strings, objects and other values, use reference()";
    throw new TypeError(
      `${family.name}: ${family.roles[index]} must be a kind, such as int32, not ${show(option)}${advice}`,
    );
  });
  const shape = plainShape(family, names);
  return shape.label === own?.label ? own : shape;
}
