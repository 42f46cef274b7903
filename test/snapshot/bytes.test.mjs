import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { bool, float64, int8, int16, int32, PrimList, PrimMap, PrimSet, reference, struct, tuple } from "primmap";
import { withFailingAllocation } from "../support/allocations.mjs";
import { formsOf, MAPS, SETS } from "../support/forms.mjs";
import { check, PRIMITIVES, sampleOf, scattered } from "../support/samples.mjs";
import { test } from "../support/test.mjs";

/** MurmurHash3 x86_32 with seed 0, from its description and in other arithmetic than the runtime's. */
function murmur3(bytes) {
  const word = (n) => BigInt.asUintN(32, n);
  const rotate = (n, by) => word((n << by) | (n >> (32n - by)));
  let hash = 0n;
  for (let at = 0; at < bytes.length; at += 4) {
    hash ^= word(rotate(word(BigInt(bytes.readUInt32LE(at)) * 0xcc9e2d51n), 15n) * 0x1b873593n);
    hash = word(rotate(hash, 13n) * 5n + 0xe6546b64n);
  }
  hash ^= BigInt(bytes.length);
  hash = word((hash ^ (hash >> 16n)) * 0x85ebca6bn);
  hash = word((hash ^ (hash >> 13n)) * 0xc2b2ae35n);
  return Number(hash ^ (hash >> 16n));
}

/** A copy of a snapshot, changed by `edit` and given a right checksum. */
function resealed(bytes, edit) {
  const copy = Buffer.from(bytes);
  edit(copy);
  copy.writeUInt32LE(murmur3(copy.subarray(0, -4)), copy.length - 4);
  return copy;
}

test("a snapshot is laid out as docs/snapshots.md says", () => {
  assert.equal(murmur3(Buffer.from("test")), 0xba6bd213);
  const label = Buffer.from("PrimMap<int8, float64>").toString("hex");
  const body = Buffer.from(`5052494d0100160001000000${label}0000fe000000000000000000e03f00000000`, "hex");
  const bytes = new PrimMap([[-2, 0.5]], { key: int8, value: float64 }).toBytes();
  assert.deepEqual(
    Buffer.from(bytes),
    resealed(body, () => {}),
  );
});

const RECORDS = {
  "PrimMap<int8, struct<{ on: boolean; to: int16 }>>": {
    Class: PrimMap,
    options: { key: int8, value: struct({ to: int16, on: bool }) },
    items: [[-2, { on: true, to: 258 }]],
    columns: ["fe000000", "01000000", "02010000"],
  },
  'PrimList<struct<{ x: int8; "\\u00e9 y": float64 }>>': {
    Class: PrimList,
    options: { element: struct({ "é y": float64, x: int8 }) },
    items: [
      { x: 1, "é y": 0.5 },
      { x: -1, "é y": 2 },
    ],
    columns: ["01ff0000", "000000000000e03f0000000000000040"],
  },
  "PrimList<tuple<int16, int8>>": {
    Class: PrimList,
    options: { element: tuple(int16, int8) },
    items: [[3, 4]],
    columns: ["03000000", "04000000"],
  },
};

for (const [label, { Class, options, items, columns }] of Object.entries(RECORDS)) {
  test(`a snapshot of a ${label} has a column for each field, and opens`, () => {
    const header = [...Buffer.from("PRIM"), 1, 0, label.length, 0, items.length, 0, 0, 0];
    const padded = label.padEnd(Math.ceil(label.length / 4) * 4, "\0");
    const parts = [Buffer.from(header), Buffer.from(padded), Buffer.from(`${columns.join("")}00000000`, "hex")];
    const bytes = resealed(Buffer.concat(parts), () => {});
    assert.deepEqual(Buffer.from(new Class(items, options).toBytes()), bytes);
    assert.deepEqual([...Class.fromBytes(bytes, options)], items);
  });
}

// Never regenerate these files: they are what users have stored.
const readStored = (file) => readFileSync(new URL(`v1/${file}`, import.meta.url));
const stored = ["index.json", "ordered.json"].flatMap((file) => JSON.parse(readStored(file)));
for (const container of [...MAPS, ...SETS]) {
  const files = stored.filter((entry) => entry.container.endsWith(container.slice(-3)));
  const forms = formsOf(
    container,
    files.map(({ kinds }) => kinds),
  );

  test(`${container} opens every version-1 snapshot and its JSON, whole, and in order if both have one`, () => {
    assert.deepEqual(new Set(files.map(({ kinds }) => kinds[0].replace(" | null", ""))), new Set(PRIMITIVES));
    for (const [index, form] of forms.entries()) {
      const { file, json } = files[index >> 1];
      const opened = form.Class.fromBytes(readStored(file), form.options());
      const isOrdered = form.isOrdered && file.startsWith("Ordered");
      const lines = (items) => items.map((item) => JSON.stringify(item))[isOrdered ? "slice" : "sort"]();
      assert.deepEqual(lines(opened.toJSON()), lines(json));
      assert.deepEqual(lines(form.Class.fromJSON(json, form.options()).toJSON()), lines(json));
    }
  });
}

for (const form of formsOf("PrimMap", [["int53", "float32 | null"]])) {
  const map = form.make(scattered(40).map((key, index) => [key * 4099, index % 5 ? index : null]));
  const bytes = map.toBytes();
  const keysAt = 12 + 32;
  const open = (source, options) => form.Class.fromBytes(source, form.options(options));
  const refuses = (source, message, name = "RangeError") => assert.throws(() => open(source), { name, message });

  test(`${form.name}: a snapshot opens at any byte offset, and is not kept`, () => {
    for (let offset = 0; offset < 9; offset++) {
      const buffer = new Uint8Array(bytes.length + 16).fill(7);
      buffer.set(bytes, offset);
      const opened = open(buffer.subarray(offset, offset + bytes.length));
      buffer.fill(0);
      assert.ok(opened.equals(map));
    }
  });

  test(`${form.name}: bytes cut at any length are refused as truncated`, () => {
    for (let length = 0; length < bytes.length; length++) refuses(bytes.subarray(0, length), /truncated/);
  });

  test(`${form.name}: any flipped bit is refused`, () => {
    for (let bit = 0; bit < bytes.length * 8; bit++) {
      const cause = bit < 32 ? /not a primmap snapshot/ : bit < 96 ? /corrupt|truncated|newer format/ : /corrupt/;
      refuses(bytes.with(bit >> 3, bytes[bit >> 3] ^ (1 << (bit & 7))), cause);
    }
    refuses(Buffer.concat([bytes, Buffer.alloc(4)]), /4 bytes too many/);
  });

  test(`${form.name}: well-sealed bytes that are wrong are refused by name`, () => {
    refuses(
      resealed(bytes, (copy) => copy.writeUInt16LE(2, 4)),
      /newer format version 2/,
    );
    refuses(
      resealed(bytes, (copy) => copy.writeUInt32LE(2 ** 32 - 1, 8)),
      /header claims 4294967295 items/,
    );
    refuses(
      resealed(bytes, (copy) => copy.copy(copy, keysAt, keysAt + 8, keysAt + 16)),
      /duplicate key/,
    );
    refuses(
      resealed(bytes, (copy) => copy.writeDoubleLE(0.5, keysAt)),
      /key 0.5 is not an int53/,
    );
    refuses(new PrimSet([1], { element: int32 }).toBytes(), /other kinds: it is a PrimSet<int32>/, "TypeError");
    refuses([...bytes], /expected a Uint8Array/, "TypeError");
    assert.throws(() => open(bytes, { keysDomain: [0, 1] }), /outside keysDomain/);
  });

  test(`${form.name}: resealed random edits are read whole or refused by name`, () => {
    const edits = fc.array(fc.tuple(fc.oneof(fc.nat(keysAt), fc.nat(bytes.length - 5)), fc.nat(255)), {
      minLength: 1,
      maxLength: 4,
    });
    check(1500, edits, (changes) => {
      const edited = resealed(bytes, (copy) => changes.map(([at, byte]) => copy.writeUInt8(byte, at)));
      let opened;
      try {
        opened = open(edited);
      } catch (error) {
        return assert.match(error.message, /^PrimMap<int53, float32 \| null>\.fromBytes: /);
      }
      assert.ok(opened.size === 40 && [...opened.keys()].every(sampleOf("int53").holds));
    });
  });
}

test("references have no snapshot", () => {
  const options = { key: int32, value: reference() };
  assert.throws(() => new PrimMap(options).toBytes(), { name: "TypeError", message: /toBytes: it holds references/ });
  assert.throws(() => PrimMap.fromBytes(new Uint8Array(), options), /fromBytes: it holds references/);
});

test("a snapshot that is too large for one Uint8Array is refused with its size", () => {
  const set = new PrimSet([1, 2, 3], { element: int32 });
  const expected = new RegExp(`PrimSet<int32>.toBytes: cannot make one Uint8Array of ${set.toBytes().length} bytes`);
  assert.throws(() => withFailingAllocation(1, () => set.toBytes()), expected);
});
