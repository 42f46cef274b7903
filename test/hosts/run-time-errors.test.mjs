// What a program says at run time when the fault is in how it was built, or in how its input was read.
import assert from "node:assert/strict";
import { BitList, int32, PrimList, PrimMap, PrimSet } from "primmap";
import { ENCODINGS } from "../support/linked.mjs";
import { test } from "../support/test.mjs";

test("an untransformed construction advises primmap init, and no one host", () => {
  for (const Container of [PrimMap, PrimSet, PrimList]) {
    assert.throws(() => new Container(), /^TypeError: (?!.*tspc).*has no kinds.*"npx primmap init".*kinds as options/);
  }
});

const READERS = [
  (text) => PrimMap.fromJSON(text, { key: int32, value: int32 }),
  (text) => PrimSet.fromJSON(text, { element: int32 }),
  (text) => PrimList.fromJSON(text, { element: int32 }),
  (text) => BitList.fromJSON(text),
];

test("fromJSON names UTF-16 that was read as bytes, in either order, with or without a mark", () => {
  const marked = [ENCODINGS["UTF-16 and CRLF"], ENCODINGS["big-endian UTF-16"]].map((encode) => encode("[]"));
  for (const bytes of [...marked, ...marked.map((each) => each.subarray(2))]) {
    for (const text of [bytes.toString("utf8"), bytes.toString("latin1")]) {
      for (const read of READERS) assert.throws(() => read(text), /^SyntaxError: [ -~]*it is UTF-16[ -~]*$/);
    }
  }
});

test("fromJSON prints no control character from other text that is not JSON", () => {
  for (const read of READERS) assert.throws(() => read("\0\0\0\x1b[2J"), /^SyntaxError: (?!.*UTF-16)[ -~]*$/);
});
