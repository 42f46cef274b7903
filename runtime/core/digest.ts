// A digest of contents, for libraries that compare objects by their `valueOf` or `toString`.
import { mix } from "./equality.js";

const identities = new WeakMap<object, number>();
const symbols = new Map<symbol, number>();
let identified = 0;

/** The objects being read, so that one that holds itself has a digest too. */
const open: unknown[] = [];

function identify<T>(known: { get(key: T): number | undefined; set(key: T, id: number): unknown }, value: T): string {
  if (known.get(value) === undefined) known.set(value, identified++);
  return `#${known.get(value)}`;
}

/** Data can have a field of either name, and an object with no prototype has neither. */
function convert(value: object, method: "valueOf" | "toString"): unknown {
  return typeof value[method] === "function" ? value[method]() : undefined;
}

function describeObject(value: object): string {
  const primitive = convert(value, "valueOf");
  if (Object(primitive) !== primitive && primitive !== undefined) return describe(primitive);
  if (value instanceof Map || value instanceof Set) return digestOf(value, value, false);
  if (Array.isArray(value)) return digestOf(value, value, true);
  const fields = Object.entries(value instanceof ArrayBuffer ? new Uint8Array(value) : value);
  // A pattern, an error or an address shows what it holds only as text.
  return digestOf(value, fields, false) + convert(value, "toString");
}

function describe(value: unknown): string {
  if (typeof value === "function") return identify(identities, value);
  if (typeof value === "symbol") return identify(symbols, value);
  if (typeof value !== "object" || value === null) return `${typeof value} ${value}`;
  return open.includes(value) ? `^${open.indexOf(value)}` : `${value.constructor?.name} ${describeObject(value)}`;
}

/** 96 bits that depend on everything in `owner`'s items, however deep. */
export function digestOf(owner: object, items: Iterable<unknown>, inOrder: boolean): string {
  let sums = [0, 0, 0];
  open.push(owner);
  try {
    for (const item of items) {
      const text = describe(item);
      sums = sums.map((sum, lane) => {
        let hash = mix(lane + 1) ^ (inOrder ? sum : 0);
        for (let index = 0; index < text.length; index++) hash = mix(hash + text.charCodeAt(index)) ^ lane;
        return (sum + hash) | 0;
      });
    }
  } finally {
    open.pop();
  }
  return sums.join();
}
