// Specialized classes with no TypeScript compiler. This is the only file of the tests that knows the linker's API.
import { compileFunction } from "node:vm";
import * as exported from "primmap";
import { DESCRIPTORS, methodsOf, specializationFor } from "../../dist/cjs/transformer/containers.js";
import { runtimeSource } from "../../dist/cjs/transformer/evaluate/source.js";
import { definitionText } from "../../dist/cjs/transformer/link/definition.js";
import {
  membersOfEscaping,
  SNAPSHOT_MEMBERS,
  STARTERS,
  TAKES_OPTIONS,
} from "../../dist/cjs/transformer/link/members.js";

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
  if (!classes.has(key)) classes.set(key, makeClass(container, kinds));
  return classes.get(key);
}

/** Has `specializedClass` give what `make` does, for the rest of this process. */
export function replaceSpecializedClasses(make) {
  makeClass = make;
}

let makeClass = link;

function definitionOf(container, kinds, membersFor) {
  const names = { fresh: (name) => `${name}$`, isDeclared: () => false };
  const descriptor = DESCRIPTORS.find(({ name }) => name === container);
  const specialization = specializationFor(descriptor, kinds);
  const text = definitionText({ specialization, members: membersFor?.(specialization.shape) }, "definition", names);
  return compileFunction(`"use strict";\n${text}return definition;`, [], { filename: "specialized.js" })();
}

/** The shape that the explicit form has at some kinds. */
export function kernelShapeOf(container, kinds) {
  return specializationFor(primmap[container].$descriptor, kinds).shape;
}

/** The static creators that a class which stands alone can have. */
export function creatorsOf(container) {
  const names = [...methodsOf(primmap[container].$descriptor).keys()].flatMap(
    (name) => /^static (\w+)$/.exec(name)?.[1] ?? [],
  );
  return names.filter((name) => !SNAPSHOT_MEMBERS.includes(name));
}

/** The class that the option `standalone` makes for a container that escapes: with no options, or with all its creators. */
export function standaloneClass(container, kinds, takesOptions) {
  const more = takesOptions ? [TAKES_OPTIONS, ...creatorsOf(container).map((name) => `static ${name}`)] : [];
  return definitionOf(container, kinds, (shape) => [
    ...STARTERS,
    ...membersOfEscaping(runtimeSource(), shape),
    ...more,
  ])();
}

function link(container, kinds) {
  const definition = definitionOf(container, kinds);
  const pooled = /^(text|sequence)/.test(kinds[0]) ? [kindValue(kinds[0])] : [];
  return definition(primmap[container], ...pooled, primmap.struct);
}
