import type { ValueKind } from "../kinds/value-kind.js";
import { show } from "./errors.js";
import type { Shape } from "./shape.js";

/**
 * What holds a container's data. Stores down to the one that is emitted have no constructor and only declare their
 * fields, so that an emitted store sets all of them in code of its own.
 */
export abstract class Store {
  declare settings: { readonly shape: Shape };

  /** The transformer reads any property of this name as a constant. */
  get keyKind(): ValueKind {
    return this.settings.shape.keyKind;
  }

  /** The transformer reads any property of this name as a constant. */
  get valueKind(): ValueKind {
    return this.settings.shape.valueKind;
  }

  /** The start of an error message. */
  where(operation: string): string {
    return `${this.settings.shape.label}.${operation}:`;
  }

  /** @inline */
  checkValue(value: unknown, operation: string): void {
    if (!this.valueKind.accepts(value)) this.refuseValue(operation, value);
  }

  /** @inline */
  checkCallback(callback: unknown, operation: string): void {
    if (typeof callback !== "function") this.refuseCallback(operation, callback);
  }

  refuseCallback(operation: string, callback: unknown): never {
    throw new TypeError(`${this.where(operation)} ${show(callback)} is not a function`);
  }

  refuseValue(operation: string, value: unknown): never {
    throw this.valueKind.refusal(`${this.where(operation)} value`, value);
  }
}
