// Puts the recorder between the program and `Map` and `Set`. Instances stay the engine's own, with its prototypes.
import { runInThisContext } from "node:vm";
import { BUSY, type Callee, noteEntry, noteKey, notePeak, singleOut, type Watch, watchNew } from "./recorder.js";

type Method = (this: unknown, ...args: unknown[]) => unknown;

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

const READS = ["get", "has", "delete", "clear"];

/** The most calls and constructions between two checkpoints. The first come sooner, for a thread that is cut short. */
const CHECKPOINT = 65_536;

const originals = new WeakMap<object, object>();
let [interval, countdown] = [16, 16];
let onCheckpoint: () => void;

function tick(events: number): void {
  countdown -= events;
  if (countdown > 0) return;
  countdown = interval = Math.min(interval * 2, CHECKPOINT);
  onCheckpoint();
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
  const { entries, keys, add } = prototype as Record<string, Method>;
  const sizeOf = Object.getOwnPropertyDescriptor(prototype, "size")!.get as (this: unknown) => number;

  function noteContents(container: unknown, watch: Watch): void {
    const { site } = watch;
    if (className === "Set") for (const key of keys.call(container) as Iterable<unknown>) noteKey(site, key);
    else for (const [key, value] of entries.call(container) as Iterable<unknown[]>) noteEntry(site, key, value);
    notePeak(watch, Math.max(watch.peak, sizeOf.call(container)));
  }

  function noteBusy(container: unknown, watch: Watch, method: Callee): void {
    const { site, weight } = watch;
    watch.countdown = BUSY;
    if (weight !== 1) singleOut(watch, method);
    if (weight === 0) noteContents(container, watch);
    watch.site.isIterated ||= site.isIterated;
    tick(BUSY);
  }

  function count(container: unknown, method: Callee): Watch | undefined {
    const watch = watchOf(container);
    if (watch === undefined) return undefined;
    watch.tally.calls += watch.weight;
    if (--watch.countdown === 0) noteBusy(container, watch, method);
    return watch;
  }

  function noteWrite(watch: Watch, key: unknown, value: unknown, size: number): void {
    if (watch.weight === 0) return;
    if (size > watch.peak) notePeak(watch, size);
    noteEntry(watch.site, key, value);
  }

  // These are methods so that, like the originals, they cannot be constructed.
  function wrap(name: string, original: Method): Method {
    const { read, write, insert, pass }: Record<string, Method> = {
      read(key) {
        count(this, read);
        return original.call(this, key);
      },
      write(key, value) {
        const watch = count(this, write);
        const result = original.call(this, key, value);
        if (watch !== undefined) noteWrite(watch, key, value, sizeOf.call(this));
        return result;
      },
      insert(key, given) {
        const watch = count(this, insert);
        const value = original.call(this, key, given);
        if (watch !== undefined) noteWrite(watch, key, value, sizeOf.call(this));
        return value;
      },
      pass(first, second) {
        const watch = count(this, pass);
        if (watch !== undefined) {
          watch.site.isIterated = true;
          watch.site.steps += watch.weight * sizeOf.call(this);
        }
        return original.call(this, first, second);
      },
    };
    if (name.startsWith("getOrInsert")) return insert;
    return name === "set" || name === "add" ? write : READS.includes(name) ? read : pass;
  }

  /** Once `add` is replaced, the engine's own loop in `new Set(array)` takes three times as long as this one. */
  function create(items: unknown): object {
    if (add === undefined || !Array.isArray(items) || prototype.add !== fakes.get(add)) return new Native(items);
    const set = new Native(undefined);
    for (const item of items) add.call(set, item);
    return set;
  }

  function construct(target: Callee | undefined, items: unknown): object {
    if (target === undefined) return Native() as object;
    const container = target === Recorded ? create(items) : Reflect.construct(Native, [items], target);
    const size = items === undefined ? 0 : sizeOf.call(container);
    const watch = watchNew(className, size, target, Recorded);
    new Stamp(container, watch);
    if (size > 0 && watch.weight > 0) {
      noteContents(container, watch);
      watch.tally.calls += watch.weight * size;
      if (size < BUSY) watch.countdown -= size;
    }
    tick(1 + size);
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
  Reflect.set(globalThis, className, Recorded);
}

/** Starts recording. `checkpoint` is called now and then, from within the program's calls. */
export function interceptAll(checkpoint: () => void): void {
  onCheckpoint = checkpoint;
  intercept("Map");
  intercept("Set");
  const sourceOf = Function.prototype.toString;
  const fake = {
    toString(this: object): string {
      return sourceOf.call(originals.get(this) ?? this);
    },
  };
  Function.prototype.toString = disguised(fake.toString, sourceOf);
}
