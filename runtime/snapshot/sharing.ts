// A hash table's arrays in shared memory. Unlike a snapshot, a handle has the table's layout, so it is good only for
// a runtime with the same fingerprint.
import { show } from "../core/errors.js";
import { FINGERPRINT } from "../core/fingerprint.js";
import type { Shape } from "../core/shape.js";
import { HashBase, type Layout } from "../kernel/hash-base.js";
import { settingsOf } from "../kernel/settings.js";
import { MIN_BITS } from "../kernel/sizing.js";
import { type Columns, PLACE } from "../kernel/slab.js";
import type { Table } from "../kernel/table.js";
import { createTable } from "../kernel/tables.js";
import { requirePrimitives } from "./format.js";

interface Handle extends Layout {
  readonly primmap: string;
  readonly label: string;
  readonly size: number;
  readonly defaultValue: unknown;
}

function asHashTable(table: Table, operation: string): HashBase {
  requirePrimitives(table, operation);
  if (table instanceof HashBase) return table;
  throw new TypeError(`${table.where(operation)} a keyEquivalence cannot be shared`);
}

/** A copy in shared memory of a typed array, or of an object of them. */
function toShared<T>(source: T): T {
  if (!ArrayBuffer.isView(source)) {
    return source && (Object.fromEntries(Object.entries(source).map(([name, part]) => [name, toShared(part)])) as T);
  }
  const copy = new (source.constructor as Int32ArrayConstructor)(new SharedArrayBuffer(source.byteLength));
  copy.set(source as unknown as Int32Array);
  return copy as T;
}

export function shareTable(source: Table): Handle {
  const table = asHashTable(source, "share");
  if (typeof SharedArrayBuffer === "undefined") {
    throw new TypeError(
      `${table.where("share")} there is no SharedArrayBuffer; a web page must be cross-origin isolated`,
    );
  }
  const { plan, seed, size, keys, values, used, settings } = table;
  let columns: Columns = { keys, values, used };
  if (plan.bits === MIN_BITS) {
    // Its arrays are a slab's, and hold other tables' entries too.
    columns = table.allocate(PLACE);
    table.copyInto({ columns, start: 0, plan, seed }, Infinity);
  }
  const { shape, defaultValue } = settings;
  return {
    primmap: FINGERPRINT,
    label: shape.label,
    size,
    defaultValue,
    columns: toShared(columns),
    start: 0,
    plan,
    seed,
  };
}

export function attachTable(shape: Shape, source: unknown, options: object | undefined): Table {
  const handle = source as Handle | undefined;
  const where = `${shape.label}.attach:`;
  if (typeof handle?.primmap === "string" && handle.primmap !== FINGERPRINT) {
    throw new TypeError(`${where} the handle is from an incompatible version of primmap; use toBytes between versions`);
  }
  if (!ArrayBuffer.isView(handle?.columns?.used)) {
    throw new TypeError(`${where} ${show(source)} is not a handle from share(), sent by postMessage or workerData`);
  }
  const { label, size, defaultValue } = handle!;
  if (label !== shape.label) throw new TypeError(`${where} the handle has other kinds: it is a ${label}`);
  const inherited = defaultValue === undefined ? {} : { defaultValue };
  const table = asHashTable(createTable(settingsOf(shape, { ...inherited, ...options }), 0, "attach"), "attach");
  table.adopt(handle!);
  table.size = size;
  return table;
}
