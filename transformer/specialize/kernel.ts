import type { Shape } from "../../runtime/core/shape.js";
import { ts } from "../compiler.js";
import { type Specialization, shapeFor } from "../containers.js";
import { type KernelFunction, type KernelSource, kernelSourceOf } from "./kernel-source.js";
import type { Code } from "./values.js";

/** One specialization's view of the kernel. */
export class Kernel {
  readonly shape: Shape;
  private readonly methods = new Map<object, Map<string, KernelFunction>>();

  constructor(
    readonly specialization: Specialization,
    readonly source: KernelSource,
  ) {
    this.shape = shapeFor(specialization);
  }

  methodsOf(Class: { readonly name: string }): Map<string, KernelFunction> {
    if (!this.methods.has(Class)) this.methods.set(Class, this.source.methodsOf(Class));
    return this.methods.get(Class)!;
  }

  methodsFor(role: NonNullable<Code["role"]>): Map<string, KernelFunction> {
    return this.methodsOf(role === "store" ? this.shape.Store : this.shape.Container);
  }
}

const kernels = new WeakMap<object, Map<Shape, Kernel>>();

export function kernelFor(specialization: Specialization): Kernel {
  const known = kernels.get(ts) ?? new Map<Shape, Kernel>();
  const shape = shapeFor(specialization);
  if (!known.has(shape)) {
    kernels.set(ts, known.set(shape, new Kernel(specialization, kernelSourceOf(specialization.registration))));
  }
  return known.get(shape)!;
}
