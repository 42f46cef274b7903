import type { Spread } from "../evaluate/environment.js";
import type { Method, RuntimeSource, TopLevel } from "../evaluate/source.js";
import { type ES, name, node } from "../evaluate/tree.js";
import type { ObjectType } from "../evaluate/values.js";
import { inPieces } from "./pieces.js";
import { scratchName } from "./scratch.js";

/** The name of the form of a method that takes arrays or objects as their items, such as `$has2` or `$find2f`. */
export function spreadName(method: string, spread: Spread): string {
  const counts = spread
    .slice(0, spread.findLastIndex(Boolean) + 1)
    .map((each) => (typeof each === "number" ? each : `${each.length}f`));
  return `$${method.replace("$", "")}${counts.join("_")}`;
}

/** One of the runtime's classes as emitted code has it: flattened, with only the members that something asked for. */
export class EmittedClass {
  /** What it could have. */
  readonly methods: ReadonlyMap<string, Method>;
  /** Whether emitted code names it. */
  isUsed = false;
  /** By the name in the output. A member has no function until the linker has emitted it. */
  readonly members = new Map<string, { readonly method: Method; value?: ES.FunctionExpression }>();

  constructor(
    private readonly source: RuntimeSource,
    readonly name: string,
    readonly type: ObjectType,
    /** Unset for a class that is not one of the shape's, such as an error or a cursor. */
    readonly role: string | undefined,
  ) {
    this.methods = source.methodsOf(type.Class);
  }

  /** Whether users hold its objects, and so can override or patch its methods that have no `$`. */
  get isContainer(): boolean {
    return this.role === "Container";
  }

  derivesFrom(declaration: TopLevel): boolean {
    let Class: TopLevel | undefined = this.type.Class;
    while (Class !== undefined && Class !== declaration) Class = this.source.baseOf(Class);
    return Class !== undefined;
  }

  isPublic({ name: text }: Method): boolean {
    return this.isContainer && !text.startsWith("$");
  }

  has(method: Method): boolean {
    return [...this.members.values()].some((member) => member.method === method);
  }

  /** It extends none of the runtime's classes, so that making one runs no other constructor. */
  declaration(): ES.ClassDeclaration {
    const order = [this.methods.get("constructor"), ...this.methods.values()];
    const body = [...this.members]
      .sort(([, a], [, b]) => order.indexOf(a.method) - order.indexOf(b.method))
      .flatMap(([text, { method, value }]): ES.MethodDefinition[] => {
        // A piece that fills a scratch object returns no fraction, so that form can always be cut.
        const isCut = text === scratchName(method.name) || method.tags.holds("pieces", this.type.shape);
        const [own, pieces] = isCut ? inPieces(text, value!) : [value!, []];
        const key = text === method.name ? method.definition.key : name(text);
        return [{ ...method.definition, key, value: own }, ...pieces];
      });
    const superClass = this.source.builtInBaseOf(this.type.Class) ?? null;
    return node("ClassDeclaration", { id: name(this.name), superClass, body: node("ClassBody", { body }) }) as never;
  }
}
