// Emits the classes of one shape, with whatever their members reach in the runtime's source.
import { type BaseSettings, type Shape, shapeIn } from "../../runtime/core/shape.js";
import type { Environment, Spread } from "../evaluate/environment.js";
import { Evaluator } from "../evaluate/expressions.js";
import { emitFunction, emitMethod, type Parameter } from "../evaluate/functions.js";
import type { Callable, Method, RuntimeSource, TopLevel } from "../evaluate/source.js";
import { contains, declare, type ES, member, name, node, outsideSubset } from "../evaluate/tree.js";
import { type Code, isKnownObject, type Known, type ObjectType, type Value } from "../evaluate/values.js";
import { EmittedClass, spreadName } from "./emitted-class.js";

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
 * stand alone hold all that they reach, and their settings are constants.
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
        this.addClass(source.declarationOf(Class)!, each, role === "Container"),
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

  private addClass(Class: TopLevel, shape: Shape | undefined, isContainer: boolean): EmittedClass {
    const added = new EmittedClass(this.source, this.fresh(Class.name, true), { Class, shape }, isContainer);
    this.classes.push(added);
    return added;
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
        // The objects of a class that serves no shape, such as an error, can reach the user.
        if (method.name === "constructor" || Class.type.shape === undefined) this.require(Class, method);
      }
      for (const text of [...this.untyped]) this.requireUntyped(Class, text);
    };
    return { code: { ...name(Class.name), onUse }, constructs: Class.type };
  }

  /** Makes sure that objects of a class have a method, or its form for a `spread`. */
  require(Class: EmittedClass, method: Method, spread?: Spread): void {
    const text = spread === undefined ? method.name : spreadName(method.name, spread);
    const { node: at, tags } = method;
    const known = Class.members.get(text)?.method ?? Class.methods.get(text);
    if (known !== undefined && known !== method) throw outsideSubset(at, `two members are named '${text}'`);
    const isConstructor = method.name === "constructor";
    if (Class.members.has(text) || (this.links !== undefined && !isConstructor && !tags.has("hot"))) return;
    const member: { method: Method; value?: ES.FunctionExpression } = { method };
    Class.members.set(text, member);
    member.value = emitMethod(this, Class.type, method, spread);
    this.follow(member.value);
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
      if (this.classes.some((each) => this.source.propertiesOf(each.type.Class).get(property) === "Settings")) {
        throw outsideSubset(at, `'${property}' is used on an object of no certain type, and is not stored`);
      }
      this.untyped.add(property);
      for (const each of [...this.classes]) this.requireUntyped(each, property);
    };
    return { ...member(code, spread === undefined ? property : spreadName(property, spread)), onUse };
  }

  isMadeWithNothing(type: ObjectType): boolean {
    return this.links === undefined && this.classOf(type).isContainer;
  }

  canSpread(type: ObjectType, method: Callable): boolean {
    return method.tags.has("hot") && !this.classOf(type).isPublic(method as Method);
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
    return this.links === undefined ? undefined : search(this.shape, name(SHAPE));
  }

  read(known: object, property: string, at: ES.Node): Value {
    const Class = this.byRole.get(known)?.get(property);
    if (Class !== undefined) return this.reference(Class);
    // These differ from one process to the next.
    if (property === "shapeId" || (property === "id" && "classes" in known))
      throw outsideSubset(at, "a shape's number");
    const shape = property === "defaults" ? this.spell(known) : undefined;
    return shape === undefined ? { known: Reflect.get(known, property) } : { code: member(shape, property) };
  }

  shapeIn(settings: object): object {
    return shapeIn(settings as BaseSettings);
  }

  typeNamed(owner: object | undefined, type: string, at: ES.Node): Omit<Code, "code"> | Known {
    const [path, optional] = type.split(" | ");
    const [shape, role] = locate(owner as Shape | undefined, path);
    if (shape !== undefined && role === "Settings") return this.links === undefined ? { known: shape.defaults } : {};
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
    if (source.type === "ClassDeclaration") {
      const known = this.classes.find(({ type }) => type.Class === declaration && type.shape === undefined);
      return this.reference(known ?? this.addClass(declaration, undefined, false));
    }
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
      return "code" in value && value.type !== undefined && !value.isOptional ? { type: value.type } : {};
    });
    const key = [self, ...given].map((each) => (each as Known | undefined)?.known ?? (each as Code | undefined)?.type);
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
