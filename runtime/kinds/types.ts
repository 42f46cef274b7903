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

type MarkersOf<T> = T extends unknown ? keyof T & keyof Arrays : never;

type Marked<T, Plain> = [MarkersOf<T>] extends [never] ? Plain : MarkersOf<T>;

type CompareDigits<A extends string, B extends string> = A extends B
  ? "same"
  : "0123456789" extends `${string}${A}${string}${B}${string}`
    ? "less"
    : "more";

/** Whether one whole number is at most another, given their digits. `Lead` is how the digits so far compare. */
type AtMost<A, B, Lead = "same"> = A extends `${infer FirstA}${infer RestA}`
  ? B extends `${infer FirstB}${infer RestB}`
    ? AtMost<RestA, RestB, Lead extends "same" ? CompareDigits<FirstA, FirstB> : Lead>
    : false
  : [B, Lead] extends ["", "more"]
    ? false
    : true;

/** For each literal's text, whether it is an integer from minus `Least` to `Most`. */
type Within<Text, Least, Most> = Text extends `${bigint}`
  ? Text extends `-${infer Digits}`
    ? AtMost<Digits, Least>
    : AtMost<Text, Most>
  : false;

/**
 * Literals and enums take the first of int32, int53 and float64 that holds them all; a computed member can be any
 * number. A brand hides the value of a literal, which is then taken to be an int32.
 */
type PlainNumber<T extends number> = [Extract<T, object>] extends [never]
  ? Within<`${T}`, "2147483648", "2147483647"> extends true
    ? "__int32"
    : Within<`${T}`, "9007199254740991", "9007199254740991"> extends true
      ? "__int53"
      : "__float64"
  : [T & 0.5] extends [never]
    ? "__int32"
    : "__float64";

type PlainBigint<T extends bigint> = bigint extends T
  ? "__int64"
  : Within<`${Exclude<T, object>}`, "9223372036854775808", "9223372036854775807"> extends true
    ? "__int64"
    : "__uint64";

type Marker<T> = [T] extends [number]
  ? Marked<T, PlainNumber<T>>
  : [T] extends [bigint]
    ? Marked<T, PlainBigint<T>>
    : [T] extends [boolean]
      ? "boolean"
      : [PartsOf<T>] extends [never]
        ? [FieldsOf<T>] extends [never]
          ? PooledMarker<T>
          : MarkersOfFields<FieldsOf<T>>
        : `tuple${MarkersOfParts<PartsOf<T>>}`;

/** The array that a tuple is. */
export type Parts<A, B, C, D> = [C] extends [never]
  ? readonly [A, B]
  : [D] extends [never]
    ? readonly [A, B, C]
    : readonly [A, B, C, D];

/** The type of a marker, or `never` if the type has none of that name. */
type MarkOf<T, Name> = string extends keyof T ? never : Name extends keyof T ? NonNullable<T[Name]> : never;

type PartsOf<T> = MarkOf<T, "__tuple">;

type FieldsOf<T> = MarkOf<T, "__struct">;

/** A union, since the order of the fields does not matter. */
type MarkersOfFields<F> = { [Name in keyof F]: `${Name & (string | number)}:${ScalarMarker<F[Name]>}` }[keyof F];

type ScalarMarker<T> = [T] extends [number]
  ? Marked<T, PlainNumber<T>>
  : [T] extends [bigint]
    ? Marked<T, PlainBigint<T>>
    : "boolean";

type ScalarArray<T> = ScalarMarker<T> extends keyof Arrays ? Arrays[ScalarMarker<T>] : Uint8Array;

type ArraysOfFields<F> = { -readonly [Name in keyof F]: ScalarArray<F[Name]> };

/** What `assign` takes. It is `never` unless the values are structs. */
export type SomeFields<T> = Partial<FieldsOf<T>>;

type PooledMarker<T> = [MarkOf<T, "__text">] extends [never]
  ? [MarkOf<T, "__sequence">] extends [never]
    ? "reference"
    : `sequence${MarkersOfParts<MarkOf<T, "__sequence">>}`
  : "text";

type TypedArrayFor<Member> = Member extends "__sequence" ? ArrayBufferView & ArrayLike<number> : never;

/** A key as a method takes it: a `sequence` may also be a typed array. */
export type KeyInput<K> = K | TypedArrayFor<keyof K>;

type MarkersOfParts<P> = P extends readonly [infer First extends number, ...infer Rest]
  ? `${Marked<First, PlainNumber<First>>}${MarkersOfParts<Rest>}`
  : "";

type ArraysOfParts<P> = { -readonly [I in keyof P]: Arrays[Marker<P[I]> & keyof Arrays] };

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

/**
 * The typed array for a kind. Booleans are 0 and 1; nullable kinds and references get a plain array; a tuple or a
 * struct gets one for each part.
 */
export type ArrayOf<T> = [T] extends [number | bigint]
  ? // Only `any` is a string too. It stands for every kind in a type, and for references in a construction.
    [T] extends [string]
    ? // biome-ignore lint/suspicious/noExplicitAny: every array must be assignable to it, and it to an array of references
      any
    : Arrays[Marker<T> & keyof Arrays]
  : [T] extends [boolean]
    ? Uint8Array
    : [PartsOf<T>] extends [never]
      ? [FieldsOf<T>] extends [never]
        ? T[]
        : ArraysOfFields<FieldsOf<T>>
      : ArraysOfParts<PartsOf<T>>;

/** What `fromArrays` reads: any array of the kind's values, or what `toArrays` gives. */
export type ArrayInput<T> =
  | ArrayLike<KeyInput<T>>
  | ([T] extends [boolean]
      ? Uint8Array
      : (ArraysOfParts<PartsOf<T>> & ArrayLike<unknown>) | InputOfFields<FieldsOf<T>>);

type InputOfFields<F> = { readonly [Name in keyof F]: ArrayLike<F[Name]> | ScalarArray<F[Name]> };

/** A value, or the default that stands for an absent one: `undefined` for references. */
export type OrDefault<T> = T extends number | bigint | boolean | null
  ? T
  : [PartsOf<T> | FieldsOf<T>] extends [never]
    ? T | undefined
    : T;

/** A value as JSON holds it: bigints, `NaN`, infinities and `-0` are strings. */
export type JsonOf<T> = T extends bigint
  ? string
  : T extends number
    ? T | string
    : [PartsOf<T> | MarkOf<T, "__sequence">] extends [never]
      ? [FieldsOf<T>] extends [never]
        ? T
        : JsonOfFields<FieldsOf<T>>
      : (number | string)[];

type JsonOfFields<F> = { -readonly [Name in keyof F]: JsonOf<F[Name]> };
