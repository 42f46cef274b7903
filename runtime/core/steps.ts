/** A pass over a container's positions. */
export interface Pass {
  /** Moves on, and says whether there was anywhere to go. */
  step(): boolean;
  readonly position: number;
}

/** The iterator over a pass. It has the engine's iterator helpers, where there are any. */
export class Steps<T> {
  constructor(
    private readonly pass: Pass,
    private readonly read: (position: number) => T,
  ) {}

  next(): IteratorResult<T, undefined> {
    const done = !this.pass.step();
    return { value: done ? undefined : this.read(this.pass.position), done } as IteratorResult<T, undefined>;
  }
}

Object.setPrototypeOf(Steps.prototype, Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]())));

/** The iterator type of the built-in collections, under whichever `lib` the user compiles with. */
export type IteratorOf<T> = ReturnType<Set<T>["values"]>;

export function iterate<T>(pass: Pass, read: (position: number) => unknown): IteratorOf<T> {
  return new Steps(pass, read) as unknown as IteratorOf<T>;
}
