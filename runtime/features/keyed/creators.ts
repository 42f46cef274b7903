// What the static creators of maps and sets share. They make the container itself, never a user's subclass of it.

import { type ContainerClass, shapeOf } from "../../core/descriptor.js";
import { isOptions } from "../../core/errors.js";
import { shapeIn } from "../../core/shape.js";
import { type Settings, settingsOf } from "../../storage/table/settings.js";
import { type Access, IMMUTABLE, MUTABLE, restrict, UPDATABLE } from "./access.js";
import type { Keyed } from "./keyed.js";
import { attach } from "./sharing.js";

type AnyKeyed = Keyed<unknown>;

function settingsFor(target: unknown, options: unknown): Settings {
  return settingsOf(shapeOf(target as ContainerClass, options), options);
}

/** @returns {Container} */
function create(settings: Settings, operation: string): AnyKeyed {
  const { Container } = shapeIn(settings).classes;
  const container = (
    settings === Container.prototype.$settings ? new Container() : new Container(settings)
  ) as AnyKeyed;
  container.$expect(operation);
  return container;
}

/** An empty container, for a static method of `target` to fill. @returns {Container} */
export function createEmpty(target: unknown, options: unknown, operation: string): AnyKeyed {
  return create(settingsFor(target, options), operation);
}

function build(settings: Settings, items: unknown, access: Access, operation: string): never {
  const container = create(settings, operation);
  if (items !== undefined && items !== null) container.$fill(items, operation);
  return (access === MUTABLE ? container : restrict(container, access)) as never;
}

export function createUpdatable(target: unknown, source: unknown, options: unknown): never {
  if (options === undefined && isOptions(source)) return createUpdatable(target, undefined, source);
  return build(settingsFor(target, options), source, UPDATABLE, "updatable");
}

export function createImmutable(target: unknown, items: unknown, options: unknown): never {
  return build(settingsFor(target, options), items, IMMUTABLE, "immutable");
}

export function createAttached(target: unknown, handle: unknown, options: object | undefined): never {
  const shape = shapeOf(target as ContainerClass, options);
  return restrict(attach(shape, handle, options) as AnyKeyed, IMMUTABLE) as never;
}

export function createFactory(target: unknown, given: object | undefined): never {
  const settings = settingsFor(target, given);
  const options: Record<string, unknown> = { ...given };
  for (const [name, value] of Object.entries(options)) {
    if (name.startsWith("keysDomain") && value !== undefined) options[name] = Object.freeze(Array.from(value as []));
  }
  return Object.freeze({
    options: Object.freeze(options),
    with: (changes: object) => createFactory(target, isOptions(changes) ? { ...options, ...changes } : changes),
    create: (items?: unknown) => build(settings, items, MUTABLE, "create"),
    updatable: (items?: unknown) => build(settings, items, UPDATABLE, "updatable"),
    immutable: (items: unknown) => build(settings, items, IMMUTABLE, "immutable"),
  }) as never;
}
