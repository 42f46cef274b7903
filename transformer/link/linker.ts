// Emits the classes of one shape, with whatever their members reach in the runtime's source.
import { type BaseSettings, Shape, shapeIn } from "../../runtime/core/shape.js";
import type { Environment, Spread } from "../evaluate/environment.js";
import { Evaluator } from "../evaluate/expressions.js";
import { emitFunction, emitMethod, type Parameter } from "../evaluate/functions.js";
import type { Callable, Method, RuntimeSource, TopLevel } from "../evaluate/source.js";
import { call, contains, declare, type ES, member, name, node, outsideSubset } from "../evaluate/tree.js";
import {
  type Code,
  isKnownObject,
  type Known,
  literalOf,
  NOTHING,
  type ObjectType,
  type Value,
} from "../evaluate/values.js";
import { EmittedClass, spreadName } from "./emitted-class.js";
import { createScratch, recordGivenBy, returningScratch, scratchName } from "./scratch.js";

/** The name under which classes that inherit are handed their shape. */
export const SHAPE = "shape";

/** The members that the language itself calls on an iterator and on its result. */
const IMPLICIT = ["Symbol.iterator", "next", "return", "value"];

/** The shape and the role that a type such as `Loop` or `index.Store` names. */
export function locate(owner: Shape | undefined, type: string): [Shape | undefined, string] {
  const [role, ...stores] = type.split(".").reverse();
  return [stores.reduceRight((outer, text) => outer?.stores[text], owner), role];
}

/**
 * Classes that inherit from the runtime's hold only `@hot` members, and are handed the shape and the `links`. Those that
 * stand alone hold all that they reach, and their settings are constants unless the shape `takesOptions`.
 */
export class Linker implements Environment {
  /** Those of the shape and of its stores, in the order of `Shape.withStores`, and then any others. */
  readonly classes: EmittedClass[] = [];
  /** Constants and functions, each after those that it needs. */
  readonly declarations: ES.AnyNode[] = [];
  private readonly byRole = new Map<object, Map<string, EmittedClass>>();
  /** The copies of each top-level declaration or method, with what each was made for. */
  private readonly copies = new Map<object, [key: unknown[], made: Code][]>();
  private readonly names = new Set<string>();
  /** Members that are used on objects of no certain type. */
  private readonly untyped = new Set(IMPLICIT);

  constructor(
    readonly source: RuntimeSource,
    readonly shape: Shape,
    /** Unset for classes that stand alone. */
    private readonly links: readonly string[] | undefined,
  ) {
    for (const each of shape.withStores()) {
      const emit = ([role, Class]: [string, { readonly name: string }]): [string, EmittedClass] => [
        role,
        this.addClass(source.declarationOf(Class)!, each, role),
      ];
      this.byRole.set(each.classes, new Map(Object.entries(each.classes).map(emit)));
    }
  }

  /** A class keeps its name, which stack traces show. Any other has a `$`, as no local does. */
  private fresh(hint: string, isClass = false): string {
    const base = hint.replace(/\W/g, "");
    let text = isClass ? base : `${base}$`;
    for (let number = 2; this.names.has(text); number++) text = `${base}${number}$`;
    this.names.add(text);
    return text;
  }

  get canChangeShape(): boolean {
    return this.links !== undefined;
  }

  private addClass(Class: TopLevel, shape: Shape, role: string | undefined): EmittedClass {
    const added = new EmittedClass(this.source, this.fresh(Class.name, true), { Class, shape }, role);
    this.classes.push(added);
    return added;
  }

  /** The one that stands for a class that the source names. If that has no role, it serves the container's shape. */
  private classNamed(declaration: TopLevel): EmittedClass {
    const [known, another] = this.classes.filter(({ type }) => type.Class === declaration);
    if (another !== undefined)
      throw outsideSubset(declaration.node, `'${declaration.name}' is named, but has two roles`);
    return known ?? this.addClass(declaration, this.shape, undefined);
  }

  classesUnder(declaration: TopLevel): Code[] | undefined {
    if (this.links !== undefined) return undefined;
    if (declaration.name === Shape.name) return [];
    const derived = this.classes.filter((each) => each.derivesFrom(declaration));
    return (derived.length > 0 ? derived : [this.classNamed(declaration)]).map((each) => this.reference(each));
  }

  /** One of the classes of `shape`, such as its `Container`. */
  classFor(role: string, shape = this.shape): EmittedClass | undefined {
    return this.byRole.get(shape.classes)!.get(role);
  }

  private classOf(type: ObjectType): EmittedClass {
    return this.classes.find((each) => each.type === type)!;
  }

  /** Emits all that some finished code refers to. */
  follow(code: ES.AnyNode): void {
    contains(code, (each) => each.onUse?.());
  }

  /** The class as a value. */
  reference(Class: EmittedClass): Code {
    const onUse = (): void => {
      if (Class.isUsed) return;
      Class.isUsed = true;
      for (const method of Class.methods.values()) {
        // The objects of a class with no role can reach the user, or stand in for those of another class.
        const isFolded = method.tags.has("inline") || method.tags.has("shape") || method.definition.static;
        if (method.name === "constructor" || (Class.role === undefined && !isFolded)) this.require(Class, method);
      }
      for (const text of [...this.untyped]) this.requireUntyped(Class, text);
    };
    return { code: { ...name(Class.name), onUse }, constructs: Class.type };
  }

  /** Makes sure that objects of a class have a method, or its form for a `spread`. */
  require(Class: EmittedClass, method: Method, spread?: Spread): void {
    const text = spread === undefined ? method.name : spreadName(method.name, spread);
    const { node: at } = method;
    const known = Class.members.get(text)?.method ?? Class.methods.get(text);
    if (known !== undefined && known !== method) throw outsideSubset(at, `two members are named '${text}'`);
    const isConstructor = method.name === "constructor";
    if (
      Class.members.has(text) ||
      (this.links !== undefined && !isConstructor && !method.tags.holds("hot", Class.type.shape))
    )
      return;
    const member: { method: Method; value?: ES.FunctionExpression } = { method };
    Class.members.set(text, member);
    member.value = emitMethod(this, Class.type, method, spread);
    this.follow(member.value);
  }

  /** Makes sure that objects of a class have the form of a method that returns its record in a scratch object. */
  requireScratch(Class: EmittedClass, method: Method): void {
    const text = scratchName(method.name);
    if (Class.members.has(text)) return;
    const kind = recordGivenBy(Class.type.shape as Shape, method)!;
    const { code } = this.copyOf(kind, [], "scratch", (id) => declare("const", [id.name, createScratch(kind)]));
    const value = returningScratch(emitMethod(this, Class.type, method), code);
    Class.members.set(text, { method, value });
    this.follow(value);
  }

  /** A container's public names are those of a `Map` and of an array too, so they count only where its type is known. */
  private requireUntyped(Class: EmittedClass, text: string): void {
    const method = this.links === undefined && Class.isUsed ? Class.methods.get(text) : undefined;
    if (method !== undefined && !Class.isPublic(method)) this.require(Class, method);
  }

  member({ code, type }: Code, property: string, at: ES.Node, spread?: Spread): ES.MemberExpression {
    const Class = type && this.classOf(type);
    const method = Class?.methods.get(property);
    const onUse = (): void => {
      if (method !== undefined) this.require(Class!, method, spread);
      if (Class !== undefined || this.links !== undefined || this.untyped.has(property)) return;
      const isConstant = ({ type }: EmittedClass): boolean =>
        this.source.propertiesOf(type.Class).get(property) === "Settings" && !(type.shape as Shape).takesOptions;
      if (this.classes.some(isConstant)) {
        throw outsideSubset(at, `'${property}' is used on an object of no certain type, and is not stored`);
      }
      this.untyped.add(property);
      for (const each of [...this.classes]) this.requireUntyped(each, property);
    };
    return { ...member(code, spread === undefined ? property : spreadName(property, spread)), onUse };
  }

  isContainer(type: ObjectType): boolean {
    return this.classOf(type).isContainer;
  }

  isMadeWithNothing(type: ObjectType): boolean {
    return !(type.shape as Shape).takesOptions && this.isContainer(type);
  }

  canSpread(type: ObjectType, method: Callable): boolean {
    return method.tags.holds("hot", type.shape) && !this.classOf(type).isPublic(method as Method);
  }

  isReserved(text: string): boolean {
    return text === SHAPE || (/^[A-Z]/.test(text) && this.source.declares(text)) || !!this.links?.includes(text);
  }

  spell(known: object): ES.Expression | undefined {
    const search = (shape: Shape, code: ES.Expression): ES.Expression | undefined =>
      shape === known
        ? code
        : Object.entries(shape.stores)
            .map(([text, store]) => search(store, member(member(code, "stores"), text)))
            .find(Boolean);
    if (this.links !== undefined) return search(this.shape, name(SHAPE));
    if (known === this.shape.defaults && this.shape.takesOptions) return this.defaults();
    // Members that are seldom called may allocate a record that is known, such as a kind's default value.
    return (this.shape.escapes || this.shape.takesOptions) && !("shapeId" in known) ? literalOf(known) : undefined;
  }

  /** The class of the container's settings, unless they are plain objects. */
  private settingsClass(): EmittedClass | undefined {
    const declaration = this.source.declarationOf(this.shape.defaults.constructor);
    return declaration && this.classNamed(declaration);
  }

  /** The default settings as an object, where other settings can be in their place. */
  private defaults(): ES.Expression {
    const write = (id: ES.Identifier): ES.AnyNode => {
      const { shapeId: _, ...fields } = this.shape.defaults;
      const literal = literalOf(fields)!;
      const Class = this.settingsClass();
      const builtIn = (text: string, ...args: ES.Expression[]) => call(member(name("Object"), text), args);
      const empty = Class && builtIn("create", member(this.reference(Class).code, "prototype"));
      return declare("const", [id.name, empty === undefined ? literal : builtIn("assign", empty, literal)]);
    };
    return this.copyOf(this.shape.defaults, [], "defaults", write).code;
  }

  read(known: object, property: string, at: ES.Node): Value {
    const Class = this.byRole.get(known)?.get(property);
    if (Class !== undefined) return this.reference(Class);
    // These differ from one process to the next.
    const isNumber = property === "shapeId" || (property === "id" && known instanceof Shape);
    // Settings that stand alone are made with a number that nothing reads.
    if (isNumber && this.shape.standsAlone && this.shape.takesOptions) return NOTHING;
    if (isNumber) throw outsideSubset(at, "a shape's number");
    const shape = property === "defaults" ? this.spell(known) : undefined;
    return shape === undefined ? { known: Reflect.get(known, property) } : { code: member(shape, property) };
  }

  shapeOf(value: Value): object | undefined {
    if (!isKnownObject(value)) return "code" in value ? (value.type ?? value.constructs)?.shape : undefined;
    const { known } = value;
    return known instanceof Shape ? known : "shapeId" in known ? shapeIn(known as BaseSettings) : undefined;
  }

  typeNamed(owner: object | undefined, type: string, at: ES.Node): Omit<Code, "code"> | Known {
    const [path, optional] = type.split(" | ");
    const [shape, role] = locate(owner as Shape | undefined, path);
    if (shape !== undefined && role === "Shape") return { known: shape };
    if (shape !== undefined && role === "Settings") {
      if (!shape.takesOptions) return { known: shape.defaults };
      return this.links === undefined ? { type: this.settingsClass()?.type } : {};
    }
    const Class = shape && this.classFor(role, shape);
    if (Class === undefined) throw outsideSubset(at, `the type {${type}} names none of the shape's classes`);
    return { type: Class.type, isOptional: optional === "undefined" };
  }

  isHandedIn({ name: text }: TopLevel): boolean {
    return this.links?.includes(text) ?? false;
  }

  /** The name of the one copy of `original` for a `key`. `write` declares it, if code that names it reaches the output. */
  private copyOf(original: object, key: unknown[], hint: string, write: (id: ES.Identifier) => ES.AnyNode): Code {
    const copies = this.copies.get(original) ?? [];
    const known = copies.find(([other]) => other.length === key.length && other.every((each, at) => each === key[at]));
    if (known !== undefined) return known[1];
    const id = name(this.fresh(hint));
    let isWritten = false;
    const onUse = (): void => {
      if (isWritten) return;
      isWritten = true;
      const declaration = write(id);
      this.follow(declaration);
      this.declarations.push(declaration);
    };
    const made = { code: { ...id, onUse } };
    this.copies.set(original, [...copies, [key, made]]);
    return made;
  }

  link(declaration: TopLevel, at: ES.Node): Code {
    const { name: text, node: source } = declaration;
    if (this.isHandedIn(declaration)) return { code: name(text) };
    if (source.type === "FunctionDeclaration") return { code: this.outline(declaration as Callable, undefined, []) };
    // A copy would be another object than the one that inherited code has.
    if (this.links !== undefined) throw outsideSubset(at, `'${text}' is not among the descriptor's links`);
    if (source.type === "ClassDeclaration") return this.reference(this.classNamed(declaration));
    const evaluator = new Evaluator(this, {
      closure: (arrow, scope) => emitFunction(this, arrow, scope, []),
      temporary(): never {
        throw outsideSubset(source, "a top-level constant that needs a variable");
      },
    });
    return this.copyOf(source, [], text, (id) => declare("const", [id.name, evaluator.code(source, new Map())]));
  }

  outline(callee: Callable, self: Value | undefined, args: readonly Value[]): ES.Identifier {
    const given = args.map((value): Parameter => {
      if (isKnownObject(value)) return { known: value.known, isOmitted: true };
      return "code" in value && !value.isOptional ? { type: value.type, constructs: value.constructs } : {};
    });
    const key = ([self, ...given] as (Partial<Known & Code> | undefined)[]).map(
      (each) => each?.known ?? each?.type ?? each?.constructs?.Class,
    );
    const scope = new Map<string, Value>(self && Object.entries({ this: self, super: { known: callee.owner } }));
    const write = (id: ES.Identifier): ES.AnyNode => {
      const { params, body } = emitFunction(this, callee.node, scope, given);
      const fields = { generator: false, expression: false, async: false };
      return node("FunctionDeclaration", { ...fields, id, params, body: body as ES.BlockStatement });
    };
    return this.copyOf(callee.node, key.slice(0, key.findLastIndex(Boolean) + 1), callee.name, write)
      .code as ES.Identifier;
  }
}
