// A table's arrays in shared memory. Unlike a snapshot, a handle has the table's layout, so it is good only for a
// runtime with the same fingerprint.
import { FINGERPRINT } from "../../core/fingerprint.js";
import type { Shape } from "../../core/shape.js";
import { show } from "../../kinds/show.js";
import { settingsOf } from "../../storage/table/settings.js";
import type { Image } from "../../storage/table/table.js";
import { requirePrimitives } from "../snapshot/format.js";
import type { Slots } from "./slots.js";

interface Handle {
  readonly primmap: string;
  readonly label: string;
  readonly defaultValue: unknown;
  readonly image: Image;
}

function requireShareable({ $shape: shape, $settings: settings }: Slots, operation: string): void {
  requirePrimitives(shape, operation);
  if (settings.keyEquivalence !== undefined) {
    throw new TypeError(`${shape.where(operation)} a keyEquivalence cannot be shared`);
  }
}

export function share(container: Slots): Handle {
  const { $shape: shape, $settings: settings } = container;
  requireShareable(container, "share");
  if (typeof SharedArrayBuffer === "undefined") {
    throw new TypeError(
      `${shape.where("share")} there is no SharedArrayBuffer; a web page must be cross-origin isolated`,
    );
  }
  const size = container.$count();
  const table = container.$table ?? container.$copyInto(container.$createTable(size, "share"), 0).$table!;
  const image = table.tryAllocate(size, size, "share", () => table.image(SharedArrayBuffer));
  return { primmap: FINGERPRINT, label: shape.label, defaultValue: settings.defaultValue, image };
}

export function attach(shape: Shape, source: unknown, options: object | undefined): Slots {
  const handle = source as Handle | undefined;
  const where = shape.where("attach");
  if (typeof handle?.primmap === "string" && handle.primmap !== FINGERPRINT) {
    throw new TypeError(`${where} the handle is from an incompatible version of primmap; use toBytes between versions`);
  }
  if (!ArrayBuffer.isView(handle?.image?.used)) {
    throw new TypeError(`${where} ${show(source)} is not a handle from share(), sent by postMessage or workerData`);
  }
  const { label, defaultValue, image } = handle!;
  if (label !== shape.label) throw new TypeError(`${where} the handle has other kinds: it is a ${label}`);
  const inherited = defaultValue === undefined ? {} : { defaultValue };
  const container = new shape.classes.Container(settingsOf(shape, { ...inherited, ...options })) as Slots;
  requireShareable(container, "attach");
  container.$table = container.$createTable(0, "attach");
  container.$table.restore(image);
  return container;
}
