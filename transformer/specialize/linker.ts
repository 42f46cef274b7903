// The kernel of a container that stands alone. Nothing is inherited or handed in, so whatever its members reach in the
// runtime's source is emitted with them, and nothing else is. Its settings are the defaults, and are constants.
import type { Shape } from "../../runtime/core/shape.js";
import { ValueKind } from "../../runtime/kinds/value-kind.js";
import type { Specialization } from "../containers.js";
import { freshNames } from "../names.js";
import { plainOf } from "./desugar.js";
import { Evaluator } from "./evaluator.js";
import { classOf, emitFunction, emitMethod, type NamedClass } from "./functions.js";
import { canInline, inline } from "./inline.js";
import { Kernel, PARTS } from "./kernel.js";
import { type KernelFunction, type KernelSource, outsideSubset } from "./kernel-source.js";
import { call, declare, descendants, type ES, name, node } from "./tree.js";
import { isKnown, type Value } from "./values.js";

const REMOVERS = ["delete", "clear", "compute", "computeIfAbsent", "computeIfPresent", "merge"];

const RESERVERS = ["ensureCapacity", "$expecting", "$filledExpecting"];

/** Those that run the user's code, or return to it, in the middle of their work. */
const WATCHERS = [...REMOVERS.slice(2), "getOrInsertComputed", "forEach", "$loop"];

/** A twin's name without the count of its parts. */
function wholeOf(member: string): string[] {
  const whole = member.replace(/\d$/, "");
  return whole === member ? [member] : [whole, whole.slice(1)];
}

export class Linker extends Kernel {
  override readonly standsAlone = true;
  override readonly links: readonly string[] = [];
  /** Constants, functions and classes other than the container's own, each after the constants that it needs. */
  readonly declarations: ES.AnyNode[] = [];
  private readonly linked = new Set<string>();
  private readonly outlined = new Map<KernelFunction, [bound: unknown[], name: string][]>();
  private readonly fresh = freshNames([], "");

  constructor(
    specialization: Specialization,
    source: KernelSource,
    /** Those that the user's code calls. */
    readonly members: readonly string[],
  ) {
    super(specialization, source);
    const isUsed = (names: string[]): boolean => members.flatMap(wholeOf).some((each) => names.includes(each));
    const facts: Partial<Shape> = {
      removes: isUsed(REMOVERS),
      canBeSparse: isUsed([...REMOVERS, ...RESERVERS]),
      isWatched: isUsed(WATCHERS),
    };
    this.shape = Object.assign(Object.create(this.shape), facts);
  }

  override constantNamed(text: string): Value | undefined {
    return text === "settings" || text === "$settings" ? { known: this.shape.defaults } : super.constantNamed(text);
  }

  override takesOver(receiver: Value): boolean {
    return isKnown(receiver);
  }

  override link(text: string): Value | undefined {
    const declaration = this.source.lookup(text);
    if (declaration === undefined) return undefined;
    if (!this.linked.has(text)) {
      this.linked.add(text);
      this.declarations.push(this.declarationOf(text, declaration));
    }
    return { code: name(text) };
  }

  private declarationOf(text: string, declaration: NonNullable<ReturnType<KernelSource["lookup"]>>): ES.AnyNode {
    if (declaration.type === "FunctionDeclaration") throw outsideSubset(declaration, "a function as a value");
    if (declaration.type !== "ClassDeclaration") {
      const evaluator = new Evaluator(this, () => name(text));
      return declare("const", [text, evaluator.code(declaration, new Map())]);
    }
    // Such a class knows nothing of kinds, so it is taken as it stands, with what it mentions.
    const body = declaration.body.body.filter((member) => member.type === "MethodDefinition" && !member.static);
    const whole = { ...declaration, body: { ...declaration.body, body } };
    for (const each of descendants(whole))
      if (each.type === "Identifier" && /^[A-Z_]+$/.test(each.name)) this.link(each.name);
    return whole;
  }

  override invoke(
    evaluator: Evaluator,
    text: string,
    callee: KernelFunction,
    self: Value | undefined,
    args: Value[],
  ): Value {
    if (text === "shapeIn") return { known: this.shape };
    const isKind = self !== undefined && isKnown(self) && self.known instanceof ValueKind;
    // What words a message is long, and is called from several places.
    const isWordy = descendants(callee).some(({ type }) => type === "TemplateLiteral");
    if (!isWordy && canInline(callee)) return inline(evaluator, callee, self, args);

    // A copy is made for each choice of the objects that are known, and of a kind's numbers, which then are not passed.
    const isBound = (value: Value | undefined): boolean =>
      value !== undefined &&
      isKnown(value) &&
      (Object(value.known) === value.known || (isKind && typeof value.known === "number"));
    const given = plainOf(callee).parameters.map((_, index): Value => args[index] ?? { known: undefined });
    const objects = [self, ...given].map((value) => (isBound(value) ? (value as { known: unknown }).known : undefined));
    const copies = this.outlined.get(callee) ?? [];
    let [, copy] = copies.find(([bound]) => bound.every((each, at) => each === objects[at])) ?? [];
    if (copy === undefined) {
      copy = this.fresh(text);
      this.outlined.set(callee, [...copies, [objects, copy]]);
      const bound = given.flatMap((value, index) => (isBound(value) ? [[index, [value, []]] as const] : []));
      const { params, body } = emitFunction(this, callee, new Map(self && [["this", self]]), new Map(bound));
      const fields = { generator: false, expression: false, async: false };
      this.declarations.push(
        node("FunctionDeclaration", { ...fields, id: name(copy), params, body: body as ES.BlockStatement }),
      );
    }
    const passed = args.filter((value) => !isBound(value));
    return { code: call(name(copy), evaluator.argumentsOf(passed, callee)) };
  }

  /** The container's classes, with the members that are reached from the user's and from `roots`. */
  classes(roots: readonly ES.AnyNode[]): ES.AnyNode[] {
    const emitted = new Map(
      PARTS.map((part) => [this.shape[part] as NamedClass, new Map<string, ES.MethodDefinition>()]),
    );
    const { Container, Loop } = this.shape;
    const wanted = new Set([...this.members, "constructor"]);
    const mentioned = new Set([Container.name, "constructor"]);
    const scanned = new Set<ES.AnyNode>();
    const scan = (root: ES.AnyNode, Class?: NamedClass): void => {
      for (const each of scanned.has(root) ? [] : descendants(root)) {
        if (each.type === "Identifier") mentioned.add(each.name);
        if (each.type !== "MemberExpression" || each.computed) continue;
        const text = (each.property as ES.Identifier).name;
        mentioned.add(`.${text}`);
        // A container's public names are those of a `Map` and of an array too, so they count only on itself.
        if (text.startsWith("$") || (Class === Container && each.object.type === "ThisExpression")) wanted.add(text);
      }
      scanned.add(root);
    };
    const isReached = (Class: NamedClass, text: string): boolean =>
      Class === Container
        ? wanted.has(text)
        : text === "constructor" || mentioned.has(`.${text}`) || (Class === Loop && this.members.includes(`.${text}`));

    for (let count = -1; count < scanned.size; ) {
      count = scanned.size;
      for (const [Class, members] of emitted) {
        for (const [whole, method] of mentioned.has(Class.name) ? this.source.methodsOf(Class) : []) {
          for (const twin of [undefined, this.twinOf(Class, whole)]) {
            const text = twin ?? whole;
            if (members.has(text) || !isReached(Class, text)) continue;
            members.set(text, emitMethod(this, Class, method, twin));
            scan(members.get(text)!, Class);
          }
        }
      }
      for (const root of [...roots, ...this.declarations]) scan(root);
    }
    return [...emitted].flatMap(([Class, members]) => (members.size > 0 ? classOf(Class, [...members.values()]) : []));
  }
}
