// The containers that the runtime exports, as their descriptors and the tags on their methods describe them.
import { createHash } from "node:crypto";
import { type ContainerClass, type Descriptor, plainShape } from "../runtime/core/descriptor.js";
import type { Shape } from "../runtime/core/shape.js";
import type { RecordMaker } from "../runtime/core/specialize.js";
import * as runtime from "../runtime/index.js";
import { catalog } from "../runtime/kinds/catalog.js";
import { isPart } from "../runtime/kinds/tuple.js";
import { type Method, runtimeSource } from "./evaluate/source.js";
import type { Tag } from "./evaluate/tags.js";

// A sequence is known by its name once it has been made.
for (const kind of catalog.values()) if (isPart(kind)) runtime.sequence(kind as never);

export const DESCRIPTORS: readonly Descriptor[] = Object.values(runtime).flatMap(
  (value) => (value as Partial<ContainerClass>).$descriptor ?? [],
);

/** A container at one choice of kinds. There is one object for each, so they compare by identity. */
export interface Specialization {
  readonly descriptor: Descriptor;
  /** Kind names or widths, one for each of the descriptor's parameters. */
  readonly kinds: readonly string[];
  readonly shape: Shape;
  /** Such as `PrimMap_int32_float64`. No other specialization has it. */
  readonly name: string;
}

const specializations = new Map<Shape, Specialization>();

/** A field can have any name, so a struct goes by a digest. */
function withoutFieldNames(kind: string): string {
  return kind.startsWith("struct<") ? `struct${createHash("sha256").update(kind).digest("hex").slice(0, 10)}` : kind;
}

/** Whether a specialization has structs, or tuples that are values. */
export function hasRecords({ capturesKeys, capturesValues }: Shape): boolean {
  return capturesKeys || capturesValues;
}

export function specializationFor(descriptor: Descriptor, kinds: readonly string[]): Specialization {
  for (const kind of kinds) (runtime.struct as unknown as RecordMaker).$define(kind);
  const shape = plainShape(descriptor, kinds);
  if (!specializations.has(shape)) {
    const name = [descriptor.name, ...kinds.map(withoutFieldNames)]
      .join("_")
      .replaceAll(" | null", "OrNull")
      .replace(/\W+/g, "_")
      .replace(/_$|_(?=_)/g, "");
    specializations.set(shape, { descriptor, kinds, shape, name });
  }
  return specializations.get(shape)!;
}

/** A container's methods and getters, by name. */
export function methodsOf({ Container }: Descriptor): ReadonlyMap<string, Method> {
  const source = runtimeSource();
  return source.methodsOf(source.declarationOf(Container)!);
}

/** Whether a container has a member of this name with this tag. */
export function hasTag(descriptor: Descriptor, member: string | undefined, tag: Tag): boolean {
  return (
    methodsOf(descriptor)
      .get(member ?? "")
      ?.tags.has(tag) ?? false
  );
}

/** What a rewritten loop calls to go through a container, or through what one of its methods gives. */
export interface LoopMethod {
  readonly name: string;
  /** The class that it returns, such as `Loop` or `index.Loop`, or that has the run which it finds. */
  readonly role: string;
}

/** The one that a method's `@loop` names, or else `$loop`. */
export function loopMethodOf(descriptor: Descriptor, method = "Symbol.iterator"): LoopMethod {
  const methods = methodsOf(descriptor);
  const name = methods.get(method)?.tags.word("loop") ?? "$loop";
  const { tags } = methods.get(name)!;
  const [[, role]] = tags.types(tags.has("findsRun") ? "findsRun" : "returns");
  return { name, role };
}

/** Whether any class has such a method. The checker need not be asked about a call of any other. */
export function anyHasTag(member: string, tag: Tag): boolean {
  return runtimeSource().namesTagged(tag).has(member);
}

/** The names of the static methods that make a container. */
export const CREATORS: ReadonlySet<string> = new Set(
  DESCRIPTORS.flatMap(({ Container }) =>
    Object.getOwnPropertyNames(Container).filter((name) => typeof Reflect.get(Container, name) === "function"),
  ),
);
