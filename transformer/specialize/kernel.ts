import type { Classes, Shape } from "../../runtime/core/shape.js";
import type { PrimitiveKind } from "../../runtime/kinds/primitive-kind.js";
import { ValueKind } from "../../runtime/kinds/value-kind.js";
import { type Specialization, shapeFor } from "../containers.js";
import type { Evaluator } from "./evaluator.js";
import { inline } from "./inline.js";
import { type KernelFunction, type KernelSource, runtimeSource, spreadParameter } from "./kernel-source.js";
import { name } from "./tree.js";
import { isKnown, type Value } from "./values.js";

export const PARTS: readonly (keyof Classes)[] = ["Container", "Store", "Steps", "Loop"];

/** One specialization's view of the kernel, for classes that inherit from the runtime's. */
export class Kernel {
  shape: Shape;
  /** If so, the container is made with no arguments. */
  readonly standsAlone: boolean = false;
  /** The names that emitted code is handed, in order, after `shape`. */
  readonly links: readonly string[];

  constructor(
    readonly specialization: Specialization,
    readonly source: KernelSource,
  ) {
    this.shape = shapeFor(specialization);
    this.links = Object.keys(this.shape.family.links);
  }

  /** The value that any property or parameter of this name has, if there is one. */
  constantNamed(text: string): Value | undefined {
    return text === "shape" || text === "$shape" ? { known: this.shape } : undefined;
  }

  /** A top-level class or object of the runtime, if emitted code can have it. */
  link(text: string): Value | undefined {
    return this.links.includes(text) ? { code: name(text) } : undefined;
  }

  /** Whether this method, which is not `@inline`, goes to `invoke` and not to the object that has it at run time. */
  takesOver(receiver: Value): boolean {
    return isKnown(receiver) && receiver.known instanceof ValueKind;
  }

  /** The call of a top-level function, or of a method that it takes over. */
  invoke(evaluator: Evaluator, _text: string, callee: KernelFunction, self: Value | undefined, args: Value[]): Value {
    return inline(evaluator, callee, self, args);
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
