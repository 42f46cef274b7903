// What the evaluator needs from whoever puts its output together.
import type { Callable, RuntimeSource, TopLevel } from "./source.js";
import type { ES } from "./tree.js";
import type { Code, Known, ObjectType, Value } from "./values.js";

/** For each argument: how many items of an array it is passed as, the names of an object's, or 0 if it is passed whole. */
export type Spread = readonly (number | readonly string[])[];

export interface Environment {
  readonly source: RuntimeSource;
  /** Whether emitted code has another use for a name, so that no local may take it. */
  isReserved(text: string): boolean;
  /** The code for a known object, if emitted code can reach it. */
  spell(known: object): ES.Expression | undefined;
  /** A property of a known object. */
  read(known: object, property: string, at: ES.Node): Value;
  /** The shape that a value is or serves, if that is certain. It may be settings, a container, a store or a class. */
  shapeOf(value: Value): object | undefined;
  /** Whether an object can have another shape than the one that its class was emitted for, as its options ask. */
  readonly canChangeShape: boolean;
  /** The emitted classes whose objects are those of a class of the runtime. Unset where that class is itself at hand. */
  classesUnder(declaration: TopLevel): Code[] | undefined;
  /** What the type in a tag means for an object that serves `shape`. A type that has one value gives that value. */
  typeNamed(shape: object | undefined, type: string, at: ES.Node): Omit<Code, "code"> | Known;
  /** Whether emitted code is handed this declaration, in place of holding a copy. */
  isHandedIn(declaration: TopLevel): boolean;
  /** A top-level class, function or object as a value. */
  link(declaration: TopLevel, at: ES.Node): Code;
  /** The name of a copy of a function, made for the objects and the types among `self` and `args`. */
  outline(callee: Callable, self: Value | undefined, args: readonly Value[]): ES.Identifier;
  isContainer(type: ObjectType): boolean;
  /** Whether objects of a type are made with no arguments, so that its constructor is emitted for that case alone. */
  isMadeWithNothing(type: ObjectType): boolean;
  /** Whether a method can be emitted in a form that takes an array or an object as its items. */
  canSpread(type: ObjectType, method: Callable): boolean;
  /** The member of an object, which has that type if one is given. With a `spread`, it is such a form of a method. */
  member(object: Code, property: string, at: ES.Node, spread?: Spread): ES.MemberExpression;
}
