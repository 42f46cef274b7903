import { catalog, none } from "../kinds/catalog.js";
import { show } from "../kinds/show.js";
import type { ValueKind } from "../kinds/value-kind.js";
import type { Container } from "./container.js";
import type { ContainerClass, Descriptor } from "./descriptor.js";
import { ConcurrentModificationError } from "./errors.js";
import { guardKey } from "./guards.js";

export type AnyClass = new (...args: never[]) => object;

/** What a container, or one of its stores, is made of. */
export interface Composition {
  readonly keyKind?: ValueKind;
  readonly valueKind?: ValueKind;
  /** By role, such as `Store` for its table or vector, `Iterator`, and `Loop` for a rewritten `for…of`. */
  readonly classes: Readonly<Record<string, AnyClass>>;
  /** Whatever it holds that has kinds of its own. */
  readonly stores?: Readonly<Record<string, Composition>>;
  /** Whether its elements can be found by position. */
  readonly hasPositions?: boolean;
  /** Makes the settings for no options, if it has more than a shape. */
  defaults?(shape: Shape): BaseSettings;
  /** Set for a whole container, with the names of its kinds. */
  readonly descriptor?: Descriptor;
  readonly kinds?: readonly string[];
}

/** What the methods that a program calls can do. Only a class that stands alone knows them all, and so can say no. */
export interface Usage {
  readonly removes: boolean;
  /** Makes room in advance. */
  readonly reserves: boolean;
  /** Runs the user's code, or returns to it, in the middle of its work. */
  readonly callsBack: boolean;
  /** Whether it can reach code that the compiler has not followed, and so can meet other containers. */
  readonly escapes: boolean;
  /** Whether it can have settings other than the defaults, or less access. */
  readonly takesOptions: boolean;
}

/**
 * What every container's settings have. They name the shape by a number, so that code which walks a container's
 * fields, to freeze, copy or compare them, never reaches what containers share.
 */
export interface BaseSettings {
  readonly shapeId: number;
}

const shapes: Shape[] = [];

/** @shape */
export function shapeIn(settings: BaseSettings): Shape {
  return shapes[settings.shapeId];
}

/** A container, or one of its stores, at one choice of kinds. The transformer reads its fields as constants. */
export class Shape {
  readonly id: number = shapes.push(this) - 1;
  readonly kinds: readonly string[];
  readonly keyKind: ValueKind;
  readonly valueKind: ValueKind;
  /** The kernel's own classes, or emitted ones. */
  readonly classes: Record<string, AnyClass> & { readonly Container: ContainerClass };
  readonly stores: Record<string, Shape> = {};
  readonly ordered: boolean;
  readonly hasPositions: boolean;
  readonly removes: boolean;
  /** Whether a table can have far more slots than entries, and so needs the levels above its used bits. */
  readonly canBeSparse: boolean;
  /** Whether anything reads a version, as an iteration does. */
  readonly isWatched: boolean;
  /** Whether its classes are emitted with no runtime behind them. */
  readonly standsAlone: boolean;
  readonly escapes: boolean;
  readonly takesOptions: boolean;
  /** The options that give its kinds. */
  readonly kindOptions: readonly string[];
  /** How keys are stored under a `keyEquivalence`. Unset for the kinds that are always compared by value. */
  readonly equivalenceKind: ValueKind | undefined;
  /** Whether its keys or its values are records, and whether its values are structs. */
  readonly capturesKeys: boolean;
  readonly capturesValues: boolean;
  readonly hasStructs: boolean;
  /** How many parts a key has if it is a tuple, or else 0. */
  readonly keyParts: number;
  /** Whether finding a key, and reading a value, is so little code that V8 has room to inline it in pieces. */
  readonly hasShortKeys: boolean;
  readonly hasShortValues: boolean;
  readonly hasLongKeys: boolean;
  /** The items that an entry takes in a plain array. */
  readonly stride: number;
  readonly defaults: BaseSettings;
  /** The `guardKey`s of its iterator, and of the method through which a map's or a set's constructor adds. */
  readonly iteratorGuard: string;
  readonly adderGuard: string;

  constructor(
    /** Such as `PrimMap<int32, float64>`. A store has its container's. */
    readonly label: string,
    readonly descriptor: Descriptor,
    private readonly composition: Composition,
    /** Set for classes that stand alone. */
    usage?: Usage,
  ) {
    const { keyKind = none, valueKind = none, stores = {} } = composition;
    this.kinds = composition.kinds ?? [];
    this.keyKind = keyKind;
    this.valueKind = valueKind;
    this.classes = { ...composition.classes } as Shape["classes"];
    for (const [name, store] of Object.entries(stores)) {
      this.stores[name] = new Shape(
        label,
        store.descriptor ?? descriptor,
        store,
        usage && { ...usage, takesOptions: false },
      );
    }
    this.ordered = descriptor.ordered;
    this.hasPositions = composition.hasPositions ?? false;
    this.removes = usage?.removes ?? true;
    this.canBeSparse = usage === undefined || usage.removes || usage.reserves;
    this.isWatched = usage?.callsBack ?? true;
    this.standsAlone = usage !== undefined;
    this.escapes = usage?.escapes ?? true;
    this.takesOptions = usage?.takesOptions ?? true;
    this.kindOptions = descriptor.parameters.map(({ option }) => option);
    this.equivalenceKind = catalog.has(keyKind.name) ? catalog.get("reference") : undefined;
    this.keyParts = keyKind.isArray && !keyKind.isRecord ? (keyKind.parts?.length ?? 0) : 0;
    this.capturesKeys = keyKind.isRecord;
    this.capturesValues = valueKind.isRecord;
    this.hasStructs = valueKind.isRecord && !valueKind.isArray;
    this.stride = keyKind.width + (valueKind === none ? 0 : valueKind.width);
    this.hasShortKeys = keyKind.plain.bits <= 32 && !keyKind.isPooled;
    this.hasLongKeys = !this.hasShortKeys;
    this.hasShortValues = !valueKind.isRecord;
    this.iteratorGuard = guardKey(descriptor.baseName, "iterator");
    this.adderGuard = guardKey(descriptor.baseName, valueKind === none ? "add" : "set");
    this.defaults = composition.defaults?.(this) ?? { shapeId: this.id };
  }

  /** A new shape like this one, with the kernel's own classes. */
  copy(usage?: Usage): Shape {
    return new Shape(this.label, this.descriptor, this.composition, usage);
  }

  /** This shape, and then those of its stores and of theirs. */
  withStores(): Shape[] {
    return [this as Shape].concat(...Object.values(this.stores).map((store) => store.withStores()));
  }

  /** @inline An empty container with the default settings, for a store that is a whole container. */
  createContainer(): Container {
    const Class = this.classes.Container;
    return this.defaults === Class.prototype.$settings ? new Class() : new Class(this.defaults);
  }

  /** What emitted code takes from the runtime by name, for itself and for its stores. */
  links(): object {
    return Object.assign({}, ...this.withStores().map(({ descriptor }) => descriptor.links));
  }

  /** The start of an error message. */
  where(operation: string): string {
    return `${this.label}.${operation}:`;
  }

  // An operation that is given a record starts with these, in a method that is not inlined. So each of its fields is read
  // once, and no getter runs later, while the operation holds a slot.

  /** @inline */
  captureKey<K>(key: K): K {
    return this.capturesKeys ? (this.keyKind.detach(key) as K) : key;
  }

  /** @inline */
  captureValue<V>(value: V): V {
    return this.capturesValues ? (this.valueKind.detach(value) as V) : value;
  }

  /** @inline */
  checkKey(key: unknown, operation: string): void {
    if (!this.keyKind.accepts(key)) this.refuseKey(operation, key);
  }

  /** @inline */
  checkValue(value: unknown, operation: string): void {
    if (!this.valueKind.accepts(value)) this.refuseValue(operation, value);
  }

  /** @inline */
  checkCallback(callback: unknown, operation: string): void {
    if (typeof callback !== "function") this.refuse(operation, callback, "a function");
  }

  refuseKey(operation: string, key: unknown): never {
    throw this.keyKind.refusal(`${this.where(operation)} key`, key);
  }

  refuseValue(operation: string, value: unknown): never {
    throw this.valueKind.refusal(`${this.where(operation)} value`, value);
  }

  refuseAssign(fields: unknown): never {
    if (this.hasStructs) this.refuse("assign", fields, "an object of fields");
    throw new TypeError(`${this.where("assign")} it holds no structs; use set`);
  }

  /** For the user's code that ran in the middle of an operation, and made that operation's slot stale. */
  refuseChange(option: string): never {
    throw new ConcurrentModificationError(`${this.label} was changed by its own ${option}, which must only read it`);
  }

  refuse(operation: string, given: unknown, expected: string): never {
    throw new TypeError(`${this.where(operation)} ${show(given)} is not ${expected}`);
  }
}
