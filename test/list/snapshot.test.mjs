import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { BitList, BitsList, bool, int32, int53, nullable, PrimList, PrimSet, uint32 } from "primmap";
import { test } from "../support/test.mjs";
import { check, eachList, sample } from "./subjects.mjs";
import { CONTENTS } from "./v1/contents.mjs";

/** Gives changed bytes a matching checksum, as docs/snapshots.md defines it, so that what lies behind it is tested. */
function sealed(bytes) {
  const view = new DataView(bytes.buffer);
  const end = bytes.length - 4;
  const rotate = (word, by) => (word << by) | (word >>> -by);
  let hash = 0;
  for (let at = 0; at < end; at += 4) {
    hash ^= Math.imul(rotate(Math.imul(view.getInt32(at, true), 0xcc9e2d51), 15), 0x1b873593);
    hash = rotate(hash, 13) * 5 + 0xe6546b64;
  }
  hash ^= end;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  view.setInt32(end, hash ^ (hash >>> 16), true);
  return bytes;
}

eachList((s) => {
  const items = fc.array(s.values, { maxLength: 100, size: "max" });

  /** Whatever `read` is given, it either refuses in the library's own words or gives a sound list. */
  function refusesOrHolds(operation, read) {
    let list;
    try {
      list = read();
    } catch (error) {
      assert.ok(error.message.startsWith(`${s.label}.${operation}: `), error.stack);
      return;
    }
    assert.deepEqual([...s.create([...list])], [...list]);
    assert.deepEqual([...list.resize(list.length + 2).slice(-2)], [s.zero, s.zero]);
  }

  test(`${s.name}: a snapshot reads back at any byte offset, and shares no memory`, () => {
    const property = fc.property(items, fc.nat(9), (given, offset) => {
      const bytes = s.create(given).toBytes();
      const buffer = new Uint8Array(offset + bytes.length + 3).fill(255);
      buffer.set(bytes, offset);
      const list = s.fromBytes(buffer.subarray(offset, -3));
      buffer.fill(85);
      assert.deepEqual([...list], given.map(s.stored));
      assert.equal(list.constructor, s.create().constructor);
    });
    check(property, 20);
  });

  test(`${s.name}: a snapshot holds nothing of what was overwritten or dropped`, () => {
    const list = s.create(sample(s.values, 70)).resize(37).fill(s.zero, 20);
    assert.deepEqual(list.toBytes(), s.create([...list]).toBytes());
  });

  test(`${s.name}: cut or corrupt bytes are refused`, () => {
    const bytes = s.create(sample(s.values, 5)).toBytes();
    for (let at = 0; at < bytes.length; at++) {
      assert.throws(() => s.fromBytes(bytes.subarray(0, at)), /^RangeError: .*fromBytes: .*truncated/);
      assert.throws(() => s.fromBytes(bytes.with(at, bytes[at] ^ (1 << (at % 8)))), /^RangeError: .*fromBytes: /);
    }
  });

  test(`${s.name}: fuzzed bytes and JSON give an error or a sound list`, () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 });
    const json = fc.oneof(fc.jsonValue(), fc.string(), fc.array(fc.oneof(s.values, fc.jsonValue({ maxDepth: 1 }))));
    const property = fc.property(items, edits, json, (given, changes, value) => {
      const bytes = s.create(given).toBytes();
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      refusesOrHolds("fromBytes", () => s.fromBytes(sealed(bytes)));
      refusesOrHolds("fromJSON", () => s.fromJSON(value));
    });
    check(property, 30);
  });
});

test("a snapshot of another container, kind or width is refused", () => {
  const readers = [
    ...[int32, uint32, nullable(int32), bool].map((element) => [PrimList, { element }]),
    ...[1, 3, 31].map((bits) => [BitsList, { bits }]),
    [BitList, {}],
    [PrimSet, { element: int32 }],
  ];
  for (const writer of readers) {
    const container = new writer[0](writer[1]);
    const bytes = (container.resize?.(40) ?? container).toBytes();
    for (const [Class, options] of readers.filter((reader) => reader !== writer)) {
      assert.throws(() => Class.fromBytes(bytes, options), /^TypeError: .*other kinds/);
    }
  }
});

test("a well-formed snapshot of int53 that holds a fraction is refused", () => {
  const bytes = new PrimList([1], { element: int53 }).toBytes();
  new DataView(bytes.buffer).setFloat64(bytes.length - 12, 0.5, true);
  assert.throws(() => PrimList.fromBytes(sealed(bytes), { element: int53 }), /^RangeError: .*0.5 is not an int53/);
});

test("fromJSON refuses what is not an array of the kind's values", () => {
  assert.throws(() => BitsList.fromJSON("[1, 8]", { bits: 3 }), /^RangeError: BitsList<3>.fromJSON: value 8/);
  assert.throws(() => BitList.fromJSON([1]), /^TypeError: BitList.fromJSON: value 1 is not a boolean/);
  assert.throws(() => BitList.fromJSON("{}"), /^TypeError: BitList.fromJSON: expected an array/);
  assert.throws(() => BitList.fromJSON("[true"), /^SyntaxError: BitList.fromJSON: the text is not JSON/);
});

test("packed items lie end to end from the lowest bit of the first byte", () => {
  const bytes = new BitsList([0b001, 0b010, 0b111], { bits: 3 }).toBytes();
  assert.deepEqual([...bytes.subarray(-8, -4)], [0b11_010_001, 0b1, 0, 0]);
  assert.deepEqual(sealed(bytes.slice()), bytes);
});

test("every version 1 file opens", () => {
  const folder = new URL("v1/", import.meta.url);
  const files = readdirSync(folder).filter((name) => name.endsWith(".bin"));
  assert.equal(files.length, Object.keys(CONTENTS).length);
  for (const [name, [Class, options, items]] of Object.entries(CONTENTS)) {
    assert.deepEqual(
      [name, ...Class.fromBytes(readFileSync(new URL(`${name}.bin`, folder)), options)],
      [name, ...items],
    );
  }
});
