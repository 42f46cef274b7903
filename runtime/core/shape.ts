import { show } from "../kinds/show.js";
import type { ValueKind } from "../kinds/value-kind.js";
import type { ContainerClass, Family } from "./descriptor.js";
import { ConcurrentModificationError } from "./errors.js";
import { guardKey } from "./guards.js";

type AnyClass = new (...args: never[]) => object;

/** The classes that serve one container: the kernel's own, or emitted ones. */
export interface Classes {
  readonly Container: ContainerClass;
  /** Its table or vector. */
  readonly Store: AnyClass;
  /** Its iterator. */
  readonly Steps: AnyClass;
  /** What a rewritten `for…of` steps through. */
  readonly Loop: AnyClass;
}

export interface Parts extends Classes {
  readonly keyKind: ValueKind;
  readonly valueKind: ValueKind;
}

/**
 * What every container's settings have. They name the shape by a number, so that code which walks a container's
 * fields, to freeze, copy or compare them, never reaches what containers share.
 */
export interface BaseSettings {
  readonly shapeId: number;
}

const shapes: Shape[] = [];

export function shapeIn(settings: BaseSettings): Shape {
  return shapes[settings.shapeId];
}

/**
 * One container at one choice of kinds. The transformer reads its fields, but for `id` and `defaults`, as constants.
 */
export class Shape implements Parts {
  declare readonly keyKind: ValueKind;
  declare readonly valueKind: ValueKind;
  declare readonly Container: ContainerClass;
  declare readonly Store: AnyClass;
  declare readonly Steps: AnyClass;
  declare readonly Loop: AnyClass;
  readonly id: number = shapes.push(this) - 1;
  readonly ordered: boolean;
  /** Whether its elements can be found by position. */
  readonly hasPositions: boolean;
  /** Whether entries can be removed. Only a class that stands alone, and so knows all its uses, can say no. */
  readonly removes: boolean = true;
  /** Likewise, whether a table can have far more slots than entries, and so needs the levels above its used bits. */
  readonly canBeSparse: boolean = true;
  /** Likewise, whether anything reads a version, as an iteration does. */
  readonly isWatched: boolean = true;
  /** The items that an entry takes in a plain array. */
  readonly stride: number;
  readonly defaults: BaseSettings;
  /** The `guardKey`s of its iterator, and of the method through which its constructor adds. */
  readonly iteratorProof: string;
  readonly adderProof: string;

  constructor(
    /** Such as `PrimMap<int32, float64>`. */
    readonly label: string,
    readonly family: Family,
    readonly parts: Parts,
  ) {
    Object.assign(this, parts);
    this.ordered = family.ordered;
    this.hasPositions = family.ordered && family.sort === "set";
    this.stride = parts.keyKind.width + (parts.valueKind.bits === 0 ? 0 : 1);
    this.iteratorProof = guardKey(family.sort, "iterator");
    this.adderProof = guardKey(family.sort, family.sort === "map" ? "set" : "add");
    this.defaults = family.defaults(this);
  }

  /** The start of an error message. */
  where(operation: string): string {
    return `${this.label}.${operation}:`;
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

  /** For the user's code that ran in the middle of an operation, and made that operation's slot stale. */
  refuseChange(option: string): never {
    throw new ConcurrentModificationError(`${this.label} was changed by its own ${option}, which must only read it`);
  }

  refuse(operation: string, given: unknown, expected: string): never {
    throw new TypeError(`${this.where(operation)} ${show(given)} is not ${expected}`);
  }
}
