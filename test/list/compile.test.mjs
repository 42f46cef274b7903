import assert from "node:assert/strict";
import { buildSync } from "esbuild";
import { compile, evaluate } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const IMPORTS = `import { BitList, BitsList, PrimList, float64, int32, int64, nullable, uint8 } from "primmap";
import type { Kind, ReadonlyPrimList } from "primmap";\n`;

function emitted(source) {
  const { outputs, diagnostics } = compile({ "main.ts": IMPORTS + source });
  assert.equal(diagnostics, "");
  return outputs["main.js"];
}

test("a width folds into constant shifts and masks", () => {
  const three = emitted("export const list = new BitsList<3>();");
  assert.match(three, /word = \(index >> 5\) \* 3 \+/);
  assert.match(three, /& ~\(7 << shift\)/);
  const four = emitted("export const list = new BitsList<4>();");
  assert.match(four, /word = index >> 3;/);
  assert.match(four, /items\[index >> 3\] >>> \(index & 31\) \* 4 & 15;/);
  assert.doesNotMatch(four, /word \+ 1/);
  for (const code of [three, four]) assert.doesNotMatch(code, /Kind|\.bits|\.mask|straddles|wordShift/);
});

test("a list's emitted class names its array and has no trace of other kinds", () => {
  const code = emitted("export const list = new PrimList<int32>();");
  assert.match(code, /this\.items = new Int32Array\(0\)/);
  assert.match(code, /get length\(\)/);
  assert.doesNotMatch(code, /Kind|present|isNaN|BigInt/);
});

test("loops and spreads over a list are rewritten", () => {
  const code = emitted(`export function run(list: PrimList<float64>) {
    for (const value of list) list.pop();
    list.forEach((value) => { list.pop(); });
    return [...list];
  }`);
  assert.match(code, /chunk\$ of values\$\(list\).*forEach\$\(list, .*return toArray\$\(list\)/s);
});

test("a rewritten call still reaches an override, and whatever a cast hid", () => {
  const { results } = evaluate(`${IMPORTS}
    class Doubling extends PrimList<int32> { override push(value: int32) { return super.push(value * 2); } }
    function use(list: PrimList<int32>) {
      const seen: unknown[] = [];
      for (let i = 1; i < 3; i++) list.push(i);
      for (const value of list) seen.push(value);
      return seen;
    }
    export const results = [new Doubling(), [], new BitsList<2>(), new PrimList<float64>([0.5])].map((x) => use(x as never));`);
  assert.deepEqual(results.map(String), ["2,4", "1,2", "1,2", "0.5,1,2"]);
});

test("a push of no item or several, in a loop, adds them all", () => {
  const { list } = evaluate(`${IMPORTS} export const list = new PrimList<int32>();
    for (let i = 0; i < 2; i++) { list.push(); list.push(i, 7); list.push(...[8, 9]); }`);
  assert.deepEqual([...list], [0, 7, 8, 9, 1, 7, 8, 9]);
});

test("kinds and widths resolve through aliases, context, constraints, copies and options", () => {
  const { lists } = evaluate(`${IMPORTS}
    enum Color { Red, Green }
    type Three = 3;
    const WIDTH = 5;
    const fromContext: BitsList<7> = new BitsList([1]);
    const ids: PrimList<uint8 | null> = new PrimList([1, null]);
    class Flags extends BitList {}
    const constrained = <W extends 9>() => new BitsList<W>();
    const sized = (bits: number) => new BitsList({ bits });
    const generic = <T>(element: Kind<T>) => new PrimList({ element });
    export const specialized = [new BitsList<Three>(), new BitsList<typeof WIDTH>(), fromContext, new BitsList(fromContext),
      constrained(), new BitsList({ bits: 2 }), new Flags(), ids, new PrimList(ids), new PrimList<Color>(),
      new PrimList<number>(), new PrimList<bigint>(), new PrimList<boolean>()];
    export const lists = [...specialized, sized(11), generic(nullable(int32))];`);
  assert.deepEqual(
    lists.map((list) => `${String(list).replace(/\(.*/, "")}${list.constructor.$shape ? "" : " unspecialized"}`),
    [
      ...[3, 5, 7, 7, 9, 2].map((bits) => `BitsList<${bits}>`),
      "BitList",
      ...["uint8 | null", "uint8 | null", "int32", "float64", "int64", "boolean"].map((kind) => `PrimList<${kind}>`),
      "BitsList<11> unspecialized",
      "PrimList<int32 | null> unspecialized",
    ],
  );
});

test("what cannot be a list is a compile error that says what to write", () => {
  const errors = [
    ["new PrimList<string>();", /95006: .*'string'.*Use an Array/],
    ["new PrimList<{ x: number } | null>();", /95006/],
    ["new PrimList([1, 2]);", /95003: .*new PrimList<int32>\(\)/],
    ["export const make = <T>() => new PrimList<T>();", /95001: .*take a Kind<T>/],
    ["new PrimList<int32 | undefined>();", /95005/],
    ["new BitsList<32>();", /95007: .*from 1 to 31, not '32'.*such as uint32/],
    ["new BitsList<0>();", /95007/],
    ["new BitsList<-1>();", /95007/],
    ["new BitsList<2.5>();", /95007/],
    ["new BitsList<3 | 4>();", /95007/],
    ["new BitsList<any>();", /95007/],
    ["new BitsList();", /95007: .*not 'number'.*\{ bits \}/],
    ["BitsList.fromJSON<40>([]);", /95007/],
    ["export const sized = <W extends number>() => new BitsList<W>();", /95007: .*not 'W'/],
  ];
  const lines = compile({ "main.ts": IMPORTS + errors.map(([source]) => source).join("\n") }).diagnostics.split("\n");
  assert.equal(lines.length, errors.length + 1);
  for (const [index, [, pattern]] of errors.entries()) {
    assert.match(lines[index], new RegExp(`main.ts\\(${index + 3},.*${pattern.source}`));
  }
});

test("the types tell kinds and widths apart, and give each result its own type", () => {
  emitted(`
    declare const ints: PrimList<int32>, maybe: PrimList<int32 | null>, bigs: PrimList<int64 | null>;
    declare const flags: PrimList<boolean>, three: BitsList<3>, bits: BitList;
    const readonly: ReadonlyPrimList<int32> = ints;
    const results: [Int32Array, Int32Array, number, bigint, number | undefined, (number | null)[], Uint8Array, Uint32Array] =
      [ints.view(), ints.toArray(), maybe.sum(), bigs.sum(), maybe.min(), maybe.toArray(), three.toArray(),
        new BitsList<17>().toArray()];
    const copies: [PrimList<int32>, BitsList<3>, BitList] = [readonly.slice(), three.clone(), bits.slice().and(bits)];
    const anyWidth: BitsList<number> = three;
    flags.pushAll(flags.toArray());
    new BitList(bits.toArray());
    const first = <T>(list: ReadonlyPrimList<T>): T => list.get(0);
    const total = <T extends number>(list: PrimList<T>): number => list.sum();
    first(maybe);
    total(ints);
    // @ts-expect-error
    const otherKind: PrimList<uint8> = ints;
    // @ts-expect-error
    const otherReadonly: ReadonlyPrimList<int32 | null> = ints;
    // @ts-expect-error
    const otherWidth: BitsList<4> = three;
    // @ts-expect-error
    readonly.push(1);
    // @ts-expect-error
    readonly.view()[0] = 1;
    // @ts-expect-error
    readonly.cursor().remove();
    // @ts-expect-error
    ints.push(null);
    // @ts-expect-error
    bits.push(1);
    // @ts-expect-error
    maybe.view();
    // @ts-expect-error
    flags.view();
    // @ts-expect-error
    const notNull: number = maybe.get(0);
  `);
});

/** The runtime's files that have any code in the bundle of an app that imports `names`. */
function bundled(names) {
  const { metafile } = buildSync({
    stdin: { contents: `import { ${names} } from "primmap"; console.log(${names});`, resolveDir: process.cwd() },
    bundle: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
}

test("an app that uses only maps and sets bundles no list code", () => {
  const listCode = /\/(list|indexed)\/|vector|columns|number-sort|bit-words|packed/;
  const maps = bundled("PrimMap, PrimSet, int32, bool, nullable");
  assert.ok(maps.some((path) => path.endsWith("hash-table.js")));
  assert.deepEqual(
    maps.filter((path) => listCode.test(path)),
    [],
  );
  // Whatever lists add to that bundle is known to the pattern, so a new file cannot slip past it.
  const added = bundled("PrimMap, PrimSet, PrimList, BitList, BitsList").filter((path) => !maps.includes(path));
  assert.ok(added.length > 0);
  assert.deepEqual(
    added.filter((path) => !listCode.test(path)),
    [],
  );
});
