// A hash table's arrays in shared memory. Unlike a snapshot, a handle has the table's layout, so it is good only for
// a runtime with the same fingerprint.
import { show } from "../core/errors.js";
import { FINGERPRINT } from "../core/fingerprint.js";
import type { Shape } from "../core/shape.js";
import { HashBase, type Layout } from "../kernel/hash-base.js";
import { settingsOf } from "../kernel/settings.js";
import { slotsOf } from "../kernel/sizing.js";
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

export function shareTable(source: Table): Handle {
  const table = asHashTable(source, "share");
  if (typeof SharedArrayBuffer === "undefined") {
    throw new TypeError(
      `${table.where("share")} there is no SharedArrayBuffer; a web page must be cross-origin isolated`,
    );
  }
  const { plan, seed, size, settings } = table;
  const { shape, defaultValue } = settings;
  const columns = table.tryAllocate(size, size, "share", () => table.allocate(slotsOf(plan), SharedArrayBuffer));
  const layout = { columns, start: 0, plan, seed };
  // Under the same plan and seed, every entry lands where it is now, so this cannot fail.
  table.copyInto(layout, Infinity);
  return { primmap: FINGERPRINT, label: shape.label, size, defaultValue, ...layout };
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
