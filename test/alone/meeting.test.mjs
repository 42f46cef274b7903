// Every exported container under the option `standalone`, beside the whole one: from another file, with containers of
// other kinds, and through `any`.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import * as primmap from "primmap";
import { compile, load } from "../support/compile.mjs";
import { sampled, scaled } from "../support/matrix.mjs";
import { repeat, SEED } from "../support/random.mjs";
import { test } from "../support/test.mjs";

const number = (n) => n;
const third = (n) => n / 3;

/** For each role of a type argument: types for it, each with its value for a small count. */
const KINDS = {
  key: [
    ["p.int32", number],
    ["p.float32", third],
    ["p.tuple<p.int32, p.int32>", (n) => [n, 1]],
    ["p.text", String],
    ["p.struct<{ x: p.int32; y: p.int32 }>", (n) => ({ x: n, y: 1 })],
  ],
  value: [
    ["p.float64", third],
    ["unknown", String],
    ["p.struct<{ to: p.int32; weight: p.float32 }>", (n) => ({ to: n, weight: n / 3 })],
    ["p.int64 | null", BigInt],
    ["boolean", (n) => n % 2 > 0],
  ],
  primitive: [
    ["p.int32", number],
    ["boolean", (n) => n % 2 > 0],
    ["p.float32 | null", third],
    ["p.struct<{ to: p.int32; on: boolean }>", (n) => ({ to: n, on: n % 2 > 0 })],
    ["p.int64", BigInt],
  ],
  ordered: [
    ["p.float64", third],
    ["p.int32", number],
    ["p.float32", third],
    ["p.int64", BigInt],
  ],
  sortable: [
    ["p.int32", number],
    ["p.tuple<p.int32, p.float64>", (n) => [n, 0.5]],
    ["p.float32", third],
    ["p.int64", BigInt],
  ],
  width: [["12", number]],
};

const DESCRIPTORS = Object.values(primmap).flatMap((value) => value.$descriptor ?? []);

/** Every public member that a class declares or inherits. */
function membersOf(prototype) {
  if (prototype === Object.prototype) return [];
  const own = Reflect.ownKeys(prototype).filter((name) => !/^(\$|constructor$|toBytes$|share$)/.test(String(name)));
  return [...new Set([...own, ...membersOf(Object.getPrototypeOf(prototype))])];
}

/** A result as plain data. An iterator, a cursor or a view is gone through. */
function plain(value) {
  if (typeof value === "function") return "function";
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (value.moveNext) return [value.moveNext() && plain(value.value()), value.moveNext() && value.remove()];
  return Symbol.iterator in value
    ? [String(value.isEmpty), typeof value.map, plain([...value])]
    : plain(Object.entries(value));
}

for (const [index, { name, parameters, Container }] of sampled([...DESCRIPTORS.entries()], 6)) {
  const choices = [0, 1].map((shift) =>
    parameters.map(({ role }) => {
      const kinds = KINDS[role];
      return kinds[(index + shift + SEED) % kinds.length];
    }),
  );
  const types = choices.map((kinds) => `p.${name}${kinds.length > 0 ? `<${kinds.map(([type]) => type)}>` : ""}`);

  test(`${types[0]} does all that the whole one does, whatever it is given`, () => {
    const head = '// @ts-nocheck\nimport * as p from "primmap";\n';
    const source = (type) => `${head}export const make = (items?: any) => new ${type}(items);
      export function walk(c: ${type}) { const seen = [[...c]]; for (const each of c) seen.push(each); return seen; }`;
    const files = { "a.ts": source(types[0]), "b.ts": source(types[0]), "c.ts": source(types[1]) };
    const [alone, whole] = [true, false].map((standalone) => {
      const { outputs, diagnostics } = compile(files, { options: { standalone } });
      assert.equal(diagnostics, "");
      assert.equal(Object.values(outputs).join().includes("require("), !standalone);
      return ["a.js", "b.js", "c.js"].map((file) => load(outputs, file));
    });
    assert.equal(Object.getPrototypeOf(alone[0].make()), Object.getPrototypeOf(alone[1].make()));

    const [first, second] = choices.map((kinds) => (n) => {
      const values = kinds.map(([, near]) => near(n));
      return values.length > 1 ? values : (values[0] ?? n % 3 > 0);
    });
    const itemsOf = (item, count) => Array.from({ length: count }, (_, n) => item(n * 2));
    const members = membersOf(Container.prototype);
    repeat(name, scaled(6, 3), (random, run) => {
      const count = [3, 40, 700][run % 3];
      const argument = () => {
        const [n, sort, from] = [random(12), random(12), random(2)];
        const parts = parameters.length > 1 ? first(n) : [first(n)];
        // A container that is an argument is of the same build, or of the other.
        return (own, other) =>
          [
            () => parts[0],
            () => parts[0],
            () => parts.at(-1),
            () => n % 4,
            () => () => parts.at(-1),
            () => itemsOf(first, n),
            () => [own, other][from][1].make(itemsOf(first, count)),
            () => [own, other][from][1].make(itemsOf(first, n)),
            () => [own, other][from][2].make(itemsOf(second, n * 9)),
            () => new Set(itemsOf(third, n * 9)),
            () => undefined,
            () => 0.5,
          ][sort]();
      };
      const steps = members.flatMap((member) =>
        [0, 1, 2, 3].map(() => [member, [argument(), argument()].slice(random(2)), random(99)]),
      );
      steps.sort((a, b) => a[2] - b[2]);
      const sides = [
        [alone, whole],
        [whole, alone],
      ].map(([own, other]) => {
        const container = own[1].make(own[0].make(itemsOf(first, count)));
        return (member, args) => {
          const { random: original } = Math;
          Math.random = () => 0.5;
          try {
            const found = container[member];
            const given = args.map((make) => make(own, other));
            const result =
              typeof found === "function" && member !== inspect.custom
                ? found.apply(container, given)
                : typeof found === "function"
                  ? inspect(container)
                  : found;
            return [plain(result), plain(other[0].walk(container)), plain(new container.constructor(container))];
          } catch (error) {
            // The engine's own messages quote names from the code.
            return [error.name, error.message.startsWith(name) && error.message];
          } finally {
            Math.random = original;
          }
        };
      });
      for (const [member, args] of steps) assert.deepEqual(...sides.map((side) => [member, side(member, args)]));
    });
  });
}

test("rewritten code passes its guards on a container that stands alone in another file", () => {
  const head = 'import { type float64, type int32, PrimMap } from "primmap";\n';
  const { outputs } = compile(
    {
      "make.ts": `${head}export const make = () => new PrimMap<int32, float64>([[1, 0.5]]);`,
      "use.ts": `${head}export function use(m: PrimMap<int32, float64>) {
        m.set(1, (m.get(1) ?? 0) + 1);
        for (const [key, value] of m) m.get(key)! + value;
        return [m.get(1) ?? 0, [...m.keys()]];
      }`,
    },
    { options: { standalone: true } },
  );
  const map = load(outputs, "make.js").make();
  const called = [];
  for (const name of ["$addTo", "$loop", "$getPresent", "$getOr", "$keyArray"]) {
    const method = map[name];
    map[name] = (...args) => called.push(name) && method.apply(map, args);
  }
  assert.deepEqual(load(outputs, "use.js").use(map), [1.5, [1]]);
  assert.deepEqual([...new Set(called)], ["$addTo", "$loop", "$getPresent", "$getOr", "$keyArray"]);
});
