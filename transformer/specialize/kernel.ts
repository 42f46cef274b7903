import type { Classes, Shape } from "../../runtime/core/shape.js";
import type { PrimitiveKind } from "../../runtime/kinds/primitive-kind.js";
import { type Specialization, shapeFor } from "../containers.js";
import { type KernelSource, runtimeSource, spreadParameter } from "./kernel-source.js";

export const PARTS: readonly (keyof Classes)[] = ["Container", "Store", "Steps", "Loop"];

/** One specialization's view of the kernel. */
export class Kernel {
  readonly shape: Shape;
  /** The names that emitted code is handed, in order, after `shape`. */
  readonly links: readonly string[];

  constructor(
    readonly specialization: Specialization,
    readonly source: KernelSource,
  ) {
    this.shape = shapeFor(specialization);
    this.links = Object.keys(this.shape.family.links);
  }

  /** The variables that hold a key's words, if it has several. */
  wordNames(): string[] | undefined {
    const { wordCount = 1 } = this.shape.keyKind.plain as PrimitiveKind;
    return wordCount > 1 ? Array.from({ length: wordCount }, (_, index) => `word${index}`) : undefined;
  }

  /**
   * The name of the twin of a `@spread` method, which takes a tuple as its parts. There is none where a part could be
   * boxed on the way.
   */
  twinOf(Class: { readonly name: string }, text: string): string | undefined {
    const { parts } = this.shape.keyKind;
    if (parts === undefined || parts.some(({ isBoxed }) => isBoxed)) return undefined;
    const method = this.source.methodsOf(Class).get(text);
    return method !== undefined && spreadParameter(method) >= 0
      ? `$${text.replace("$", "")}${parts.length}`
      : undefined;
  }
}

const kernels = new Map<Shape, Kernel>();

export function kernelFor(specialization: Specialization): Kernel {
  const shape = shapeFor(specialization);
  if (!kernels.has(shape)) kernels.set(shape, new Kernel(specialization, runtimeSource()));
  return kernels.get(shape)!;
}
