// Specialized classes with no TypeScript compiler. This is the only file of the tests that knows the linker's API.
import { compileFunction } from "node:vm";
import * as exported from "primmap";
import { DESCRIPTORS, specializationFor } from "../../dist/cjs/transformer/containers.js";
import { definitionText } from "../../dist/cjs/transformer/link/definition.js";

const primmap = { ...exported };

export const partsOf = (tuple) => tuple.slice(6, -1).split(", ");

/** The name and the kind of each field of a struct with plain names, or the index and the kind of each part of a tuple. */
export function fieldsOf(record) {
  if (record.startsWith("tuple")) return partsOf(record).map((kind, at) => [at, kind]);
  return Array.from(record.matchAll(/(\w+): (\w+)/g), ([, field, kind]) => [field, kind]);
}

/** The kind that the explicit form takes, from a name such as `int32 | null` or `tuple<int8, int8>`. */
export function kindValue(name) {
  if (name.startsWith("struct"))
    return primmap.struct(Object.fromEntries(fieldsOf(name).map(([field, kind]) => [field, kindValue(kind)])));
  if (name.startsWith("tuple")) return primmap.tuple(...partsOf(name).map(kindValue));
  if (name.startsWith("sequence")) return primmap.sequence(kindValue(name.slice(9, -1)));
  if (name.endsWith(" | null")) return primmap.nullable(kindValue(name.slice(0, -7)));
  return name === "reference" ? primmap.reference() : primmap[name === "boolean" ? "bool" : name];
}

const classes = new Map();

/** The class that a build makes of `new PrimMap<text, int32>()`, given `"PrimMap"` and `["text", "int32"]`. */
export function specializedClass(container, kinds) {
  const key = `${container} ${kinds}`;
  if (!classes.has(key)) classes.set(key, link(container, kinds));
  return classes.get(key);
}

function link(container, kinds) {
  const names = { fresh: (name) => `${name}$`, isDeclared: () => false };
  const descriptor = DESCRIPTORS.find(({ name }) => name === container);
  const text = definitionText({ specialization: specializationFor(descriptor, kinds) }, "definition", names);
  const definition = compileFunction(`"use strict";\n${text}return definition;`, [], { filename: "specialized.js" })();
  const pooled = /^(text|sequence)/.test(kinds[0]) ? [kindValue(kinds[0])] : [];
  return definition(primmap[container], ...pooled, primmap.struct);
}
