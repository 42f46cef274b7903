import type { RecordKind } from "../kinds/record.js";
import { show } from "../kinds/show.js";
import type { ValueKind } from "../kinds/value-kind.js";
import { type ContainerClass, type Descriptor, shapeOf } from "./descriptor.js";
import { checkCount, isIterable } from "./errors.js";
import { type BaseSettings, type Shape, shapeIn } from "./shape.js";
import { type EmittedCode, specialize } from "./specialize.js";

const PRINTED_ITEMS = 100;

/**
 * What every container has. Its own members start with `$`, out of the way of a user's subclass.
 *
 * @property {Settings} $settings
 */
export abstract class Container {
  /** Exists only in types: tells the transformer that a value is a container class. */
  declare static readonly __primmapClass: true;
  /** @internal */
  declare static readonly $descriptor: Descriptor;
  /** @internal Set on a specialized class. */
  declare static readonly $shape: Shape | undefined;
  /** @internal Set on a specialized class: the class that it was made from. */
  declare static readonly $base: ContainerClass | undefined;

  /** @internal A specialized class has the defaults on its prototype, where they cost a container nothing. */
  declare $settings: BaseSettings;

  /** @internal Called by emitted code. */
  static $specialize(this: ContainerClass, emitted: EmittedCode): ContainerClass {
    return specialize(this, emitted);
  }

  /** @internal The name by which code compiled by earlier releases asks for the descriptor. */
  static get $family(): Descriptor {
    return (this as unknown as ContainerClass).$descriptor;
  }

  /** @internal @shape .descriptor It can be read before the container has its settings. */
  get $descriptor(): Descriptor {
    return (this.constructor as ContainerClass).$descriptor;
  }

  /** @internal @shape */
  get $shape(): Shape {
    return shapeIn(this.$settings);
  }

  /** @internal The shape of this new container. Kinds given as options outrank the ones it was compiled for. @shape */
  $shapeFor(target: ContainerClass, options: unknown): Shape {
    const shape = shapeOf(target, options);
    const own = target.$shape;
    if (own !== undefined && own !== shape) {
      if (Object.getPrototypeOf(target) !== target.$descriptor.Container) {
        throw new TypeError(`${target.name} extends ${own.label}, but its options ask for ${shape.label}`);
      }
      Object.setPrototypeOf(this, shape.classes.Container.prototype);
    }
    return shape;
  }

  /** @internal @inline */
  $items(items: unknown, operation: string): Iterable<unknown> {
    if (!isIterable(items)) this.$shape.refuse(operation, items, "iterable");
    return items as Iterable<unknown>;
  }

  // What a constructor does with its arguments, for a class that stands alone and so is made with none.

  /** @internal @writes */
  $filled(source: unknown): this {
    if (source === undefined || source === null) return this;
    if (this.$shape.escapes) this.$fill(source, "constructor");
    else this.$addFrom(this.$items(source, "constructor"));
    return this;
  }

  /** @internal @inline Adds a constructor's items. A subclass may copy those of a container like itself all at once. */
  $fill(source: unknown, operation: string): void {
    this.$addFrom(this.$items(source, operation));
  }

  /** @internal @reserves */
  $expecting(count: number | undefined): this {
    if (count !== undefined && checkCount(`${this.$shape.label}: expectedSize`, count) > 0)
      this.$reserve(count, "constructor");
    return this;
  }

  /** @internal @writes @reserves */
  $filledExpecting(source: unknown, count: number | undefined): this {
    this.$expecting(count);
    return this.$filled(source);
  }

  /** @internal Adds a constructor's items, which are not in a container of the same kinds. */
  abstract $addFrom(items: Iterable<unknown>): void;

  /** @internal Makes room for `count` entries or items, which is more than there is. */
  abstract $reserve(count: number, operation: string): void;

  abstract [Symbol.iterator](): Iterator<unknown>;

  /** @internal What `for…of` yields, whatever a subclass has made of that. */
  abstract $contents(): Iterable<unknown>;

  /** @internal What a rewritten `for…of` steps through. */
  abstract $loop(): object;

  /** @internal An object of each class that goes through it, to keep as hidden-class anchors. */
  $iterations(): object[] {
    return [this.$contents(), this.$loop()];
  }

  /** @internal The count and the text between the brackets, with values written by `format`. */
  abstract $print(format: (value: unknown) => string): string;

  /** @internal A key as `$print` shows it. */
  $printKey(key: unknown, format: (value: unknown) => string): string {
    return printAs(this.$shape.keyKind, key, format);
  }

  /** @internal */
  $printValue(value: unknown, format: (value: unknown) => string): string {
    return printAs(this.$shape.valueKind, value, format);
  }

  /** @internal For `assign`. */
  $refuseAbsent(key: unknown): never {
    throw new RangeError(
      `${this.$shape.where("assign")} key ${this.$printKey(key, show)} is absent; use set to add it`,
    );
  }

  get [Symbol.toStringTag](): string {
    return this.$descriptor.name;
  }

  /** Shows the kinds, the size and the first hundred items. */
  toString(): string {
    return this.$shape.label + this.$print(show);
  }

  /**
   * @internal The same as any object's. Having one of its own keeps libraries from comparing containers by `toString`,
   * which leaves things out.
   */
  valueOf(): unknown {
    return this;
  }

  /** @internal `console.log` in Node, Bun and Deno. */
  [Symbol.for("nodejs.util.inspect.custom")](
    depth: number | null,
    options: object,
    inspect: (value: unknown, options: object) => string = show,
  ): string {
    const { label } = this.$shape;
    // The depth is always finite, so a container that holds itself still prints.
    const left = Math.min(depth ?? 8, 8);
    return left < 0 ? `[${label}]` : label + this.$print((value) => inspect(value, { ...options, depth: left - 1 }));
  }
}

function printAs(kind: ValueKind, value: unknown, format: (value: unknown) => string): string {
  if (kind.isArray && typeof value === "object" && value !== null)
    return `[${Array.from(value as unknown[], (part) => format(part)).join(", ")}]`;
  return kind.isRecord ? (kind as RecordKind).print(value as never, format) : format(value);
}

/** The first of `count` items, as `$print` lists them. */
export function printItems<T>(items: Iterable<T>, count: number, format: (item: T) => string): string {
  const texts: string[] = [];
  for (const item of items) {
    if (texts.length === PRINTED_ITEMS) {
      texts.push(`... ${count - PRINTED_ITEMS} more`);
      break;
    }
    texts.push(format(item));
  }
  return count === 0 ? "" : ` ${texts.join(", ")} `;
}
