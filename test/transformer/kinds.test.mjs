// Wherever a build succeeds, a container has the kinds that its static type says.
import assert from "node:assert/strict";
import ts from "typescript";
import { analyze } from "../../dist/cjs/transformer/analyze/analyze.js";
import { useCompiler } from "../../dist/cjs/transformer/compiler.js";
import { compile, createProgram, evaluate, load } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const PRELUDE = `import * as lib from "primmap";
import { BitsList, PrimList, PrimMap, PrimSet, float32, float64, int32, int53, int8, uint8 } from "primmap";
const build = <T>(Class: new () => T) => new Class();
const Stamped = <C extends new (...args: any[]) => object>(Base: C) => class extends Base { stamp = 7; };
const yes: boolean = Date.now() > 0;
class Scores extends PrimMap<int32, uint8> {}
class Bag<T> extends PrimSet<T> { constructor(element: lib.Kind<T>) { super({ element }); } }
`;

const labelOf = (container) => String(container).split("(")[0];
const errorsIn = (source) => compile({ "main.ts": PRELUDE + source }).diagnostics;

/** Each case is a function body that returns a container, under the label that it must have. */
function makes(subject, casesByLabel) {
  for (const [label, cases] of Object.entries(casesByLabel)) {
    for (const [how, body] of Object.entries(cases)) {
      test(`${subject} ${how} makes ${label}`, () => {
        assert.equal(labelOf(evaluate(`${PRELUDE}export function run() { ${body} }`).run()), label);
      });
    }
  }
}

function refuses(code, cases) {
  for (const [what, source] of Object.entries(cases)) {
    test(`${what} is error ${code}`, () => assert.deepEqual(errorsIn(source).match(/TS\d+/g), [`TS${code}`]));
  }
}

makes("a class", {
  "PrimSet<int8>": {
    "under an alias": "const small = PrimSet<int8>; return build(small);",
    "in an object": "const parts = { Class: PrimSet<int8> }; return build(parts.Class);",
    "deep in a value that is given another type":
      "const parts = [{ Class: PrimSet<int8> }]; const held: { Class: new () => object }[] = parts; return new held[0].Class();",
    "passed to a constructor":
      "class Maker { constructor(readonly Class: new () => object) {} } return new (new Maker(PrimSet<int8>).Class)();",
    "as a default": "const make = (Class: new () => object = PrimSet<int8>) => new Class(); return make();",
    "in a branch": "const Class: new () => Set<number> = yes ? PrimSet<int8> : Set; return new Class();",
    "in one of two branches of different kinds": "return build<object>(yes ? PrimSet<int8> : PrimSet<float32>);",
    "that is returned": "const pick = (): (new () => object) => lib.PrimSet<int8>; return new (pick())();",
    "under Reflect.construct": "return Reflect.construct(PrimSet<int8>, []);",
    "that is bound": "return new ((PrimSet<int8>).bind(null))();",
    "with a constrained parameter": "const of = <T extends int8>() => build((PrimSet<T>)); return of();",
    "under a mixin, with kinds inside": "return new (Stamped(PrimSet<int8>))();",
    "under a mixin, with kinds outside": "return new (Stamped(PrimSet))<int8>();",
    "under two mixins, with kinds from the context":
      "const Twice = Stamped(Stamped(PrimSet)); const set: PrimSet<int8> = new Twice(); return set;",
    "under a mixin that is extended": "class Mine extends Stamped(PrimSet)<int8> {} return new Mine();",
    "under a mixin, with options": "return new (Stamped(PrimSet))({ element: int8 });",
    "that is generic and takes options later":
      "const of = <T>(element: lib.Kind<T>) => { const Class = PrimSet<T>; return new Class({ element }); }; return of(int8);",
    "that is handed on to be given options":
      "const of = (Class: new (options: lib.PrimSetOptions<int8>) => object) => new Class({ element: int8 }); return of(PrimSet);",
  },
  "PrimList<float32>": { "under an alias": "const Floats = PrimList<float32>; return build(Floats);" },
  "BitsList<5>": { "under an alias": "const Five = BitsList<5>; return build(Five);" },
});

test("a mixin that is given kinds keeps its own members, beside the plain class of those kinds", () => {
  const { plain, mixed, Mixed } = evaluate(`${PRELUDE}export const Mixed = Stamped(PrimSet);
    export const plain = new PrimSet<int8>(), mixed = new Mixed<int8>([3]);`);
  assert.deepEqual([mixed.stamp, mixed.has(3), mixed instanceof Mixed, plain.stamp], [7, true, true, undefined]);
});

test("a class that is handed on only to be tested stays the library's own", () => {
  const { answers } =
    evaluate(`${PRELUDE}const is = (value: unknown, Class: new () => object) => value instanceof Class;
    export const answers = [is(new Scores(), PrimMap), is(new Scores(), PrimSet), [PrimMap][0] === lib.PrimMap];`);
  assert.deepEqual(answers, [true, false, true]);
});

test("a class that is only tested builds, though other classes of its constructor type are constructed", () => {
  const { answers } = evaluate(`${PRELUDE}type Maker = new () => object;
    interface Rule { Class: Maker }
    const matches = (value: unknown, Class: Maker) => value instanceof Class;
    const create = (Class: Maker) => new Class();
    const same = (Class: Maker) => Class;
    const tested: Rule = { Class: PrimMap }, made: Rule = { Class: Error };
    const listed: Maker[] = [PrimSet, PrimMap];
    let current: Maker = PrimList;
    current = Error;
    export const answers = [
      matches(new Scores(), PrimMap),
      matches(create(Error), same(PrimSet)),
      matches(new (same(Error))(), Error),
      matches(new made.Class(), tested.Class),
      listed.some((Class) => matches(new current(), Class)),
    ];`);
  assert.deepEqual(answers, [true, false, true, false, false]);
});

test("a class with type arguments has its kinds in the files that import it", () => {
  const { outputs, diagnostics } = compile({
    "ids.ts": `import { PrimSet, type int8 } from "primmap"; export default PrimSet<int8>;`,
  });
  assert.equal(diagnostics, "");
  assert.equal(labelOf(new (load(outputs, "ids.js").default)()), "PrimSet<int8>");
});

refuses(95009, {
  "a bare class passed to code that constructs it": "build<object>(PrimMap);",
  "a bare class typed as a constructor of Map": "const Class: new () => Map<number, number> = PrimMap; new Class();",
  "a bare class passed on to code that constructs other classes too":
    "const relay = (Class: Maker) => create(Class), create = (Class: Maker) => new Class(); type Maker = new () => object; create(Date); relay(PrimSet);",
  "a bare class kept in a field":
    "class Maker { constructor(private Class: new () => object) {} make() { return new this.Class(); } } new Maker(PrimSet);",
  "a bare class in a shorthand property":
    "const parts: { PrimSet: new () => object } = { PrimSet }; new parts.PrimSet();",
  "a mixin over a bare class, passed on": "const Mixed = Stamped(PrimSet); build<object>(Mixed);",
  "a bare class that is one of several": "declare const Either: typeof PrimSet | (new () => Date); new Either();",
  "a creator on a class that may be undefined":
    "declare const Maybe: typeof PrimSet | undefined; Maybe?.fromJSON<int8>([]);",
  "a creator at the end of an optional chain":
    "declare const maybe: typeof lib | undefined; maybe?.PrimSet.fromJSON<int8>([]);",
  "a creator on super with no kinds behind it":
    "class Sack<T> extends Bag<T> { static small() { return super.fromJSON<int8>([]); } }",
});

refuses(95001, {
  "an unconstrained class that is constructed elsewhere":
    "<T>() => { const Class: new () => object = PrimSet<T>; return new Class(); };",
});

refuses(95003, { "a mixin over a bare class with no kinds anywhere": "new (Stamped(PrimSet))();" });

makes("a static creator", {
  "PrimSet<int8>": {
    "in parentheses": "return (PrimSet.fromJSON)<int8>([1]);",
    "with its type arguments in parentheses": "return (PrimSet.fromJSON<int8>)([1]);",
    "named by a constant": `const how = "fromJSON"; return PrimSet[how]<int8>([1]);`,
    "of a subclass that has no kinds": "return Bag.fromJSON<int8>([1]);",
    "of a mixin that has no kinds": "return Stamped(PrimSet).immutable<int8>([1]);",
    "of an alias": "const Small = PrimSet<int8>; return Small.fromJSON([1]);",
    "that a subclass adds":
      "class Mine extends PrimSet<int32> { static fromText() { return new PrimSet<int8>(); } } return Mine.fromText();",
  },
  "PrimMap<int32, uint8>": {
    "of a subclass, at its own kinds": "return Scores.fromArrays<int32, uint8>([1], [2]);",
    "of a subclass, with no type arguments": "return Scores.fromArrays([1], [2]);",
    "of a subclass, held as a Map": "const map: Map<number, number> = Scores.fromArrays([1], [2]); return map;",
    "that a subclass overrides":
      "class Mine extends Scores { static fromJSON<K, V>(json: unknown) { return super.fromJSON<K, V>(json); } } return Mine.fromJSON([]);",
  },
  "PrimMap<int8, float32>": {
    "of a subclass, with options": "return Scores.fromArrays([1], [2], { key: int8, value: float32 });",
  },
});

refuses(95008, {
  "a subclass's creator with other type arguments": "Scores.fromArrays<int32, float64>([1], [0.5]);",
  "a subclass's creator with other kinds from the context": "const map: PrimMap<int8, uint8> = Scores.fromJSON([]);",
  "a subclass's factory of other kinds": "Scores.factory<int32, string>();",
  "a subclass's attach with a handle of other kinds": "Scores.attach(new PrimMap<int8, int8>().share());",
  "a creator on this with other kinds": "class Mine extends Scores { static f() { this.fromJSON<int8, int8>([]); } }",
  "a creator on super with other kinds":
    "class Mine extends PrimSet<int32> { static f() { super.fromJSON<int8>([]); } }",
  "a list subclass's creator with other kinds": "class Mine extends PrimList<int32> {} Mine.fromJSON<float64>([]);",
  "a mixin's creator with other kinds": "Stamped(PrimSet<int32>).fromJSON<int8>([]);",
});

/** A function whose first overload, which wants `rejected`, is tried and then passed over. */
const overloaded = (rejected, chosen) => `function take(given: ${rejected}, mode: 1): any;
  function take(given: ${chosen}, mode: 2): any;
  function take(given: unknown) { return given; }`;

const BYTES = "PrimMap<uint8, uint8>";

test("an argument typed as a set makes PrimSet<int53>", () => {
  const body = `${overloaded("Set<uint8>", "ReadonlySet<int53>")} return take(new PrimSet(), 2);`;
  // With the set algebra of later libraries, TypeScript 7 infers no element type here.
  const { run } = evaluate(`${PRELUDE}export function run() { ${body} }`, { compilerOptions: { lib: ["es2022"] } });
  assert.equal(labelOf(run()), "PrimSet<int53>");
});

makes("an argument", {
  "PrimMap<float64, float64>": {
    "of the second overload": `${overloaded(BYTES, "Map<number, number>")} return take(new PrimMap(), 2);`,
    "from a creator": `${overloaded(BYTES, "ReadonlyMap<number, number>")} return take(PrimMap.fromJSON([]), 2);`,
  },
  "PrimMap<int32, float32>": {
    "that may be left out": `${overloaded(BYTES, "Map<int32, float32> | undefined")} return take(new PrimMap(), 2);`,
    "typed as pairs": `${overloaded(BYTES, "Iterable<[int32, float32]>")} return take(new PrimMap(), 2);`,
    "inside an object": `${overloaded(`{ map: ${BYTES} }`, "{ map: Map<int32, float32> }")} return take({ map: new PrimMap() }, 2).map;`,
    "from a callback": `${overloaded(`() => ${BYTES}`, "() => Map<int32, float32>")} return take(() => new PrimMap(), 2)();`,
  },
  "PrimSet<int53>": {
    "typed as an iterable": `${overloaded("PrimSet<uint8>", "Iterable<int53>")} return take(new PrimSet(), 2);`,
  },
  [BYTES]: {
    "of the first overload": `${overloaded(BYTES, "Map<number, number>")} return take(new PrimMap(), 1);`,
    "with type arguments": `${overloaded("string", "Map<number, number>")} return take(new ${BYTES}(), 2);`,
    "with options": `${overloaded("string", "unknown")} return take(new PrimMap({ key: uint8, value: uint8 }), 2);`,
    "that copies a container": `${overloaded("string", "object")} return take(new PrimMap(new ${BYTES}()), 2);`,
  },
});

refuses(95003, {
  "an argument whose chosen overload names no kinds": `${overloaded(BYTES, "object")} take(new PrimMap(), 2);`,
});

test("an enum or a literal is stored in a kind that holds it, and its array is typed as what it is", () => {
  const declarations = `enum Plain { A, B } enum Wide { A = 1, B = 2 ** 40 } enum Endless { A = 1, B = Infinity }
    enum Computed { A = 1, B = Number.MAX_SAFE_INTEGER } enum Fraction { A = Math.PI } declare enum Elsewhere { A }`;
  const cases = [
    ["Plain", "Plain.B", "int32"],
    ["Wide", "Wide.B", "int53"],
    ["Wide.A", "Wide.A", "int32"],
    ["Endless", "Endless.B", "float64"],
    ["Computed", "Computed.B", "float64"],
    ["Computed.A", "Computed.A", "int32"],
    ["Fraction", "Fraction.A", "float64"],
    ["Elsewhere", "0.5 as number", "float64"],
    ["Plain | Wide", "Wide.B", "int53"],
    ["Plain & { brand: 1 }", "1 as never", "int32"],
    ["uint8 | 0", "0", "uint8"],
    ["int32 | -1", "-1", "int32"],
    ["1n | 2n", "2n", "int64"],
    ["bigint & { brand: 1 }", "2n as never", "int64"],
    ...Object.entries({
      int32: ["2147483647", "-2147483648", "1999999999", "999999999"],
      int53: ["2147483648", "-2147483649", "3000000000", "10000000000", "9007199254740991", "-9007199254740991"],
      float64: ["9007199254740992", "1e21", "1e-7", "0.5"],
      int64: ["9223372036854775807n", "-9223372036854775808n"],
      uint64: ["9223372036854775808n"],
    }).flatMap(([kind, literals]) => literals.map((literal) => [literal, literal, kind])),
  ];
  const rows = cases.map(
    ([type, member, kind]) =>
      `new PrimSet<${type}>([${member}]) satisfies { __primmap: Pick<PrimSet<lib.${kind}>["__primmap"], "tags">; toArray(): lib.ArrayOf<lib.${kind}> }`,
  );
  const { sets } = evaluate(`${PRELUDE}${declarations}\nexport const sets = [\n${rows.join(",\n")}];`);
  assert.deepEqual(
    sets.map(labelOf),
    cases.map(([, , kind]) => `PrimSet<${kind}>`),
  );
});

test("values of type any are references, and agree with the program's own any", () => {
  const { map, values } = evaluate(`${PRELUDE}export const map: Map<number, any> = new PrimMap<int32, any>();
    map.set(1, "one").set(2, 2.5);
    const wild: PrimMap<any, any>[] = [new PrimMap<int32, int32>(), new PrimMap<string, Date>()];
    export const values: string[] = new PrimMap<int32, any>(map).toArrays().values.map(String).sort();`);
  assert.deepEqual([labelOf(map), values], ["PrimMap<int32, reference>", ["2.5", "one"]]);
});

test("a value type that does not resolve is not taken for references", () => {
  assert.match(errorsIn(`import type { Lost } from "./lost.js"; new PrimMap<int32, Lost>();`), /TS95002/);
});

test("the analysis of long chains does not overflow the stack", () => {
  const times = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join("");
  const sources = [
    `const m0 = new Scores();${times(5000, (n) => `const m${n + 1} = m${n};`)} [...m5000];`,
    `function f0() { return new Scores(); }${times(3000, (n) => `function f${n + 1}() { return f${n}(); }`)} [...f3000()];`,
    `function f() { const m0 = new Scores();${times(3000, (n) => `const m${n + 1} = m${n}.set(1, 1);`)} } [...new Scores()];`,
    `class A { m0 = new Scores();${times(3000, (n) => `m${n + 1} = this.m${n};`)} } [...new A().m3000];`,
    `const m = new Scores(); const x = [...m].length${times(5000, () => " + 1")};`,
    `[...new PrimSet<int8>()${times(300, () => ".add(1)")}];`,
  ];
  useCompiler(ts);
  for (const source of sources) {
    const program = createProgram({ "main.ts": PRELUDE + source });
    assert.ok(analyze(program, program.getSourceFiles().at(-1), {}).uses.length > 0);
  }
});

test("an enum with a computed member opens the int32 snapshots of the first release, and writes float64", () => {
  const { opened, written } = evaluate(`${PRELUDE}declare enum Level { Low, High }
    const map = new lib.PrimMap<int32, int32 | null>([[1, null], [2, 7]]), list = new lib.PrimList<int32>([3, -4]);
    export const opened = [[...PrimMap.fromBytes<Level, Level | null>(map.toBytes())], [...lib.PrimList.fromBytes<Level>(list.toBytes())]];
    export const written = [...PrimSet.fromBytes<number>(new PrimSet<Level>([0.5 as Level]).toBytes())];`);
  assert.deepEqual(opened, [
    [
      [1, null],
      [2, 7],
    ],
    [3, -4],
  ]);
  assert.deepEqual(written, [0.5]);
});

test("a class with type arguments still makes other kinds, and knows its own in the explicit form", () => {
  const { made, answers } = evaluate(`${PRELUDE}const Counts = PrimMap<int32, int32>;
    export const made = Counts.fromArrays<int8, int8>([1], [2]);
    const explicit = new (PrimMap as any)({ key: lib.int32, value: lib.int32 });
    export const answers = [explicit, new Counts(), made, {}].map((each) => each instanceof Counts);`);
  assert.deepEqual([labelOf(made), answers], ["PrimMap<int8, int8>", [true, true, false, false]]);
});
