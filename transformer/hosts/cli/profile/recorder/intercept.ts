// Puts the recorder between the program and `Map` and `Set`. Instances stay the engine's own, with its prototypes.
// Each wrapper does the program's work outside any `try`, and the recorder's inside one.
import { runInThisContext } from "node:vm";
import { ARRAY } from "../site.js";
import { uncurried } from "./built-ins.js";
import {
  BATCH,
  BUSY,
  earnTraces,
  noteItems,
  noteKey,
  notePeak,
  noteValue,
  singleOut,
  type Watch,
  watchNew,
} from "./counts.js";
import type { Callee } from "./frames.js";

type Method = (this: unknown, ...args: unknown[]) => unknown;

const { isArray } = Array;
const { apply, construct: constructAs } = Reflect;

/**
 * Keeps a record in a private field of its container, which no reflection shows and which dies with it. It is text
 * because the build would turn the field into a `WeakMap`, at several times the cost of the calls being counted.
 */
const STAMP = `(class extends class extends null { constructor(container) { return container; } } {
  #watch;
  constructor(container, watch) { super(container); this.#watch = watch; }
  static of(container) {
    return typeof container === "object" && container !== null && #watch in container ? container.#watch : undefined;
  }
})`;

/** The most calls and constructions between two checkpoints. The first come sooner, for a thread that is cut short. */
const CHECKPOINT = 65_536;

const originals = new WeakMap<object, object>();
const progress = { interval: 16, countdown: 16, hasFailed: false };
let onCheckpoint: (calls: number) => void;

export function hasFailed(): boolean {
  return progress.hasFailed;
}

function tick(calls: number): void {
  progress.countdown -= calls;
  if (progress.countdown <= 0) checkpoint();
}

function checkpoint(): void {
  const calls = progress.interval - progress.countdown;
  earnTraces(calls);
  if (progress.interval < CHECKPOINT) progress.interval *= 2;
  progress.countdown = progress.interval;
  onCheckpoint(calls);
}

/** Gives `fake` the name, length, statics and source text of `original`. */
function disguised<T extends object>(fake: T, original: object): T {
  originals.set(fake, original);
  return Object.defineProperties(fake, Object.getOwnPropertyDescriptors(original));
}

function intercept(className: "Map" | "Set"): void {
  const Native = globalThis[className] as unknown as Method & (new (items: unknown) => object);
  const { prototype } = Native;
  const Stamp = runInThisContext(STAMP);
  const watchOf: (container: unknown) => Watch | undefined = Stamp.of;
  const forEach = uncurried(prototype.forEach as Method);
  const add = className === "Set" ? uncurried(prototype.add as Method) : undefined;
  const sizeOf = uncurried(Object.getOwnPropertyDescriptor(prototype, "size")!.get as (this: unknown) => number);

  function noteContents(container: unknown, watch: Watch): void {
    const { site } = watch;
    forEach(container, (value: unknown, key: unknown) => {
      noteKey(site, key);
      if (className === "Map") noteValue(site, value);
    });
    notePeak(watch, sizeOf(container));
  }

  function noteBatch(container: unknown, watch: Watch, method: Callee): void {
    const { weight } = watch;
    watch.countdown = BATCH;
    if (weight !== 1 && ++watch.batches * BATCH === BUSY) {
      singleOut(watch, method);
      if (weight === 0) noteContents(container, watch);
    }
    tick(BATCH);
  }

  function count(container: unknown, method: Callee): Watch | undefined {
    const watch = watchOf(container);
    if (watch === undefined) return undefined;
    watch.tally.calls += watch.weight;
    if (--watch.countdown === 0) noteBatch(container, watch, method);
    return watch;
  }

  function noteWrite(container: unknown, method: Callee, key: unknown, value: unknown): void {
    const watch = count(container, method);
    if (watch === undefined || watch.weight === 0) return;
    noteValue(watch.site, value);
    const size = sizeOf(container);
    if (size === watch.size) return;
    watch.size = size;
    if (size > watch.peak) notePeak(watch, size);
    noteKey(watch.site, key);
  }

  // These are methods so that, like the originals, they cannot be constructed. A full stack is what makes the recorder
  // throw, so a handler calls nothing.
  function wrap(name: string, original: Method): Method {
    const { read, remove, write, insert, pass }: Record<string, Method> = {
      read(key) {
        const result = apply(original, this, [key]);
        try {
          const watch = count(this, read);
          if (watch !== undefined && watch.site.values.types === ARRAY) noteItems(watch.site, result);
        } catch {
          progress.hasFailed = true;
        }
        return result;
      },
      remove(key) {
        try {
          const watch = count(this, remove);
          if (watch !== undefined) watch.size = -1;
        } catch {
          progress.hasFailed = true;
        }
        return apply(original, this, [key]);
      },
      write(key, value) {
        const result = apply(original, this, [key, value]);
        try {
          noteWrite(this, write, key, value);
        } catch {
          progress.hasFailed = true;
        }
        return result;
      },
      insert(key, given) {
        const value = apply(original, this, [key, given]);
        try {
          noteWrite(this, insert, key, value);
        } catch {
          progress.hasFailed = true;
        }
        return value;
      },
      pass(first, second) {
        try {
          const watch = count(this, pass);
          if (watch !== undefined) {
            watch.site.isIterated = true;
            watch.site.steps += watch.weight * sizeOf(this);
          }
        } catch {
          progress.hasFailed = true;
        }
        return apply(original, this, [first, second]);
      },
    };
    if (name === "get" || name === "has") return read;
    if (name === "delete" || name === "clear") return remove;
    if (name === "set" || name === "add") return write;
    return name.startsWith("getOrInsert") ? insert : pass;
  }

  /**
   * Once `add` is replaced, the engine's own loop in `new Set(array)` takes three times as long as this one. Both use
   * the array's iterator.
   */
  function create(items: unknown): object {
    if (add === undefined || !isArray(items) || prototype.add !== recordedAdd) return new Native(items);
    const set = new Native(undefined);
    for (const item of items) add(set, item);
    return set;
  }

  function noteNew(container: object, size: number, target: Callee): void {
    const watch = watchNew(className, size, target, Recorded);
    new Stamp(container, watch);
    if (size > 0 && watch.weight > 0) {
      noteContents(container, watch);
      watch.tally.calls += watch.weight * size;
    }
    tick(1 + size);
  }

  function construct(target: Callee | undefined, items: unknown): object {
    if (target === undefined) return Native() as object;
    const container = target === Recorded ? create(items) : constructAs(Native, [items], target);
    try {
      noteNew(container, items === undefined ? 0 : sizeOf(container), target);
    } catch {
      progress.hasFailed = true;
    }
    return container;
  }

  // The engine's messages call an instance by the name that its constructor has in the source.
  const Recorded: Callee = {
    Map: function (items: unknown): object {
      return construct(new.target, items);
    },
    Set: function (items: unknown): object {
      return construct(new.target, items);
    },
  }[className];

  // `entries` is also `[Symbol.iterator]`, and a set's `keys` is its `values`.
  const fakes = new WeakMap<object, object>([[Native, disguised(Recorded, Native)]]);
  for (const key of Reflect.ownKeys(prototype)) {
    const { value } = Object.getOwnPropertyDescriptor(prototype, key)!;
    if (typeof value !== "function") continue;
    if (!fakes.has(value)) fakes.set(value, disguised(wrap(String(key), value), value));
    prototype[key] = fakes.get(value);
  }
  const recordedAdd: unknown = prototype.add;
  Reflect.set(globalThis, className, Recorded);
}

/** Starts recording. `listener` is called now and then, from within the program's calls, with their number. */
export function interceptAll(listener: (calls: number) => void): void {
  onCheckpoint = listener;
  intercept("Map");
  intercept("Set");
  const { toString: method } = Function.prototype;
  const sourceOf = uncurried(method);
  const originalOf = originals.get.bind(originals);
  const fake = {
    toString(this: object): string {
      return sourceOf(originalOf(this) ?? this);
    },
  };
  Function.prototype.toString = disguised(fake.toString, method);
}
