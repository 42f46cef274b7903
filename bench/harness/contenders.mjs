// The usual contenders. Each exports the same makers, so a suite's source is the same text for all of them.

/** Made and used before any timing, so that code shared between kinds has seen them, as it has in a real program. */
const OTHERS = ["int16 int32", "uint32 float32", "int53 uint8", "uint8 int16", "float64 uint32"];

const IMPORTS = `import { PrimMap, PrimSet, int16, int32, int53, int64, uint8, uint16, uint32, float32, float64 } from "primmap";`;

function prelude(makers, construct) {
  const make = (kinds) => `() => ${construct(kinds.split(" "))}`;
  const exports = Object.entries(makers).map(([name, kinds]) => `export const ${name} = ${make(kinds)};`);
  return [...exports, `export const others = [${OTHERS.map(make).join(", ")}];`].join("\n");
}

function builtIn(kinds) {
  const types = kinds.map((kind) => (kind === "int64" ? "bigint" : "number"));
  return `new ${kinds.length === 1 ? "Set" : "Map"}<${types.join(", ")}>()`;
}

const typeOnly = (kinds) => `new ${kinds.length === 1 ? "PrimSet" : "PrimMap"}<${kinds.join(", ")}>()`;

const explicit = ([key, value]) =>
  value === undefined ? `new PrimSet({ element: ${key} })` : `new PrimMap({ key: ${key}, value: ${value} })`;

const toOrdered = (text) => text.replace(/\bPrim(?=Map|Set)/g, "OrderedPrim");

/** The ordered classes, for the same `makers` as `contenders` takes. */
export function ordered(makers) {
  return { prelude: toOrdered(contenders(makers).primmap.prelude), plugin: {} };
}

/** `makers` gives each exported function its kinds, such as `{ create: "int32 float64" }`; one kind is a set. */
export function contenders(makers, baseline = "Map") {
  const specialized = `${IMPORTS}\n${prelude(makers, typeOnly)}`;
  return {
    [baseline]: { prelude: prelude(makers, builtIn) },
    primmap: { prelude: specialized, plugin: {} },
    "rewrites off": { prelude: specialized, plugin: { inline: false }, quick: false },
    explicit: { prelude: `${IMPORTS}\n${prelude(makers, explicit)}` },
  };
}

const BUILT_IN_NAMES = { PrimMap: "Map", PrimSet: "Set", PrimList: "Array" };

/** Contenders for a source that is written as a user of primmap would write it. Only the classes' names differ. */
export const RENAMED = {
  "built-in": { rename: (text) => text.replace(/\bPrim(Map|Set|List)(?=[<(])/g, (name) => BUILT_IN_NAMES[name]) },
  primmap: { plugin: {} },
  ordered: { rename: toOrdered, plugin: {} },
};
