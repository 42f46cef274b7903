// What the type checker knows about kinds.

/** The array that holds each kind, by its marker. */
interface Arrays {
  __int8: Int8Array;
  __uint8: Uint8Array;
  __int16: Int16Array;
  __uint16: Uint16Array;
  __char: Uint16Array;
  __int32: Int32Array;
  __uint32: Uint32Array;
  __int53: Float64Array;
  __int64: BigInt64Array;
  __uint64: BigUint64Array;
  __float32: Float32Array;
  __float64: Float64Array;
}

type Marked<T, Plain> = [keyof T & keyof Arrays] extends [never] ? Plain : keyof T & keyof Arrays;

/** `number` and its brands are float64; enums and literals are int32 unless one has a fraction. */
type PlainNumber<T extends number> = `${number}` extends `${T}`
  ? "__float64"
  : [Extract<T, object> | Extract<`${T}`, `${string}.${string}`>] extends [never]
    ? "__int32"
    : "__float64";

type Marker<T> = [T] extends [number]
  ? Marked<T, PlainNumber<T>>
  : [T] extends [bigint]
    ? Marked<T, "__int64">
    : [T] extends [boolean]
      ? "boolean"
      : "reference";

type KindName<T> =
  Marker<Exclude<T, null>> extends "reference" ? "reference" : Marker<Exclude<T, null>> | Extract<T, null>;

/**
 * Makes types of different kinds unassignable to each other. The mapped type is never read: mentioning it stops
 * the checker from comparing by variance alone, which would find every number kind the same. It must come first,
 * since the checker stops at the first member that differs.
 */
export interface KindTag<T> {
  readonly unmeasured: { [P in KindName<T> & string]-?: unknown };
  readonly name: (name: KindName<T>) => KindName<T>;
}

/** A kind as a value, for the explicit form: `new PrimMap({ key: int32, value: float64 })`. */
export interface Kind<T> {
  /** The kind as it is written in a type, such as `"int32 | null"`. */
  readonly name: string;
  /** Exists only in types. */
  readonly __kind: readonly [T, KindTag<T>];
}

/** Exists only in types: tells the transformer which container a type is, and of which kinds. */
export interface Marks<Name extends string, A, B = never> {
  readonly container: Name;
  readonly first: A;
  readonly second: B;
  readonly tags: readonly [KindTag<A>, KindTag<B>];
}

/** The typed array for a kind. Booleans are 0 and 1; nullable kinds and references get a plain array. */
export type ArrayOf<T> = [T] extends [number | bigint]
  ? Arrays[Marker<T> & keyof Arrays]
  : [T] extends [boolean]
    ? Uint8Array
    : T[];

/** What `fromArrays` reads: any array of the kind's values, or what `toArrays` gives. */
export type ArrayInput<T> = ArrayLike<T> | ([T] extends [boolean] ? Uint8Array : never);

/** A value, or the default that stands for an absent one: `undefined` for references. */
export type OrDefault<T> = T extends number | bigint | boolean | null ? T : T | undefined;

/** A value as JSON holds it: bigints, `NaN`, infinities and `-0` are strings. */
export type JsonOf<T> = T extends bigint ? string : T extends number ? T | string : T;
