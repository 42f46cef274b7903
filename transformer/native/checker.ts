// TypeScript 7's checker, with the members of the classic one that resolve/ uses.
import { type RemoteChecker, type TS, ts } from "../compiler.js";
import type * as Api from "./api.js";
import { Questions } from "./questions.js";

/** A program's checker, and one wrapper for each of its objects, so that they can be compared. */
class Context extends Questions {
  private readonly types = new Map<Api.Type, Type>();
  private readonly symbols = new Map<Api.Symbol, RemoteSymbol>();

  constructor(
    session: Api.Session,
    readonly checker: Api.Checker,
  ) {
    super(session);
  }

  readonly type = (remote: Api.Type): Type => {
    if (!this.types.has(remote))
      this.types.set(remote, new (remote.isTypeReference() ? Reference : Type)(remote, this));
    return this.types.get(remote)!;
  };

  readonly symbol = (remote: Api.Symbol): RemoteSymbol => {
    if (!this.symbols.has(remote)) this.symbols.set(remote, new RemoteSymbol(remote));
    return this.symbols.get(remote)!;
  };

  /** The answer of a method of the checker that takes one argument. */
  about<Name extends keyof Api.Checker>(
    name: Name,
    subject?: Parameters<Api.Checker[Name]>[0],
  ): ReturnType<Api.Checker[Name]> {
    const method = this.checker[name] as Api.Method<[unknown], ReturnType<Api.Checker[Name]>>;
    return this.ask(name, subject, method, subject);
  }
}

function optional<Remote, Local>(remote: Remote | undefined, wrap: (remote: Remote) => Local): Local | undefined {
  return remote === undefined ? undefined : wrap(remote);
}

class RemoteSymbol {
  readonly name: string;
  readonly flags: TS.SymbolFlags;

  constructor(readonly remote: Api.Symbol) {
    this.name = remote.name;
    this.flags = remote.flags;
  }

  get declarations(): TS.Declaration[] {
    return this.remote.declarations.flatMap((handle) => handle.resolve() ?? []);
  }

  get valueDeclaration(): TS.Declaration | undefined {
    return this.remote.valueDeclaration?.resolve();
  }
}

class Signature {
  constructor(
    private readonly remote: Api.Signature,
    private readonly context: Context,
  ) {}

  get declaration(): TS.Declaration | undefined {
    return this.remote.declaration?.resolve();
  }

  get typeParameters(): Type[] | undefined {
    const { remote, context } = this;
    const parameters = context.ask("typeParameters", remote, remote.getTypeParameters);
    return parameters.length === 0 ? undefined : parameters.map(context.type);
  }

  get parameters(): RemoteSymbol[] {
    const { remote, context } = this;
    return context.ask("parameters", remote, remote.getParameters).map(context.symbol);
  }

  getReturnType(): Type {
    return this.context.type(this.context.about("getReturnTypeOfSignature", this.remote));
  }
}

class Type {
  readonly flags: TS.TypeFlags;

  constructor(
    readonly remote: Api.Type,
    private readonly context: Context,
  ) {
    this.flags = remote.flags;
  }

  get symbol(): RemoteSymbol | undefined {
    return optional(this.context.ask("symbol", this, this.remote.getSymbol), this.context.symbol);
  }

  get types(): Type[] {
    return this.context.ask("types", this, this.remote.getTypes).map(this.context.type);
  }

  get value(): unknown {
    const { value } = this.remote;
    return typeof value === "bigint" ? { negative: value < 0n, base10Value: String(value).replace("-", "") } : value;
  }

  isUnion(): boolean {
    return (this.flags & ts.TypeFlags.Union) !== 0;
  }

  isIntersection(): boolean {
    return (this.flags & ts.TypeFlags.Intersection) !== 0;
  }

  isUnionOrIntersection(): boolean {
    return this.isUnion() || this.isIntersection();
  }

  isStringLiteral(): boolean {
    return (this.flags & ts.TypeFlags.StringLiteral) !== 0;
  }

  isNumberLiteral(): boolean {
    return (this.flags & ts.TypeFlags.NumberLiteral) !== 0;
  }

  isLiteral(): boolean {
    return this.isStringLiteral() || this.isNumberLiteral() || (this.flags & ts.TypeFlags.BigIntLiteral) !== 0;
  }

  getNonNullableType(): Type {
    const { context } = this;
    return this.flags & ts.TypeFlags.Object ? this : context.type(context.about("getNonNullableType", this.remote));
  }

  getProperty(name: string): RemoteSymbol | undefined {
    const { remote, context } = this;
    return optional(context.ask(`.${name}`, this, context.checker.getPropertyOfType, remote, name), context.symbol);
  }

  getProperties(): RemoteSymbol[] {
    return this.context.about("getPropertiesOfType", this.remote).map(this.context.symbol);
  }

  getCallSignatures(): Signature[] {
    return this.signatures(ts.SignatureKind.Call);
  }

  getConstructSignatures(): Signature[] {
    return this.signatures(ts.SignatureKind.Construct);
  }

  private signatures(kind: TS.SignatureKind): Signature[] {
    const { remote, context } = this;
    return context
      .ask(`signatures ${kind}`, this, context.checker.getSignaturesOfType, remote, kind)
      .map((signature) => new Signature(signature, context));
  }
}

/** A classic type has a `target` if it has type arguments. Nothing here reads it. */
class Reference extends Type {
  readonly target = undefined;
}

export function adaptChecker(session: Api.Session, remote: Api.Checker): RemoteChecker {
  const context = new Context(session, remote);
  const { type, symbol } = context;
  return {
    askEach: context.askEach.bind(context),
    getAliasedSymbol: (alias: RemoteSymbol) => symbol(context.about("getAliasedSymbol", alias.remote)),
    getAnyType: () => type(context.about("getAnyType")),
    getApparentType: (of: Type) => (of instanceof Reference ? of : type(context.about("getApparentType", of.remote))),
    getBaseConstraintOfType: (of: Type) => optional(context.about("getBaseConstraintOfType", of.remote), type),
    getConstantValue: (node: TS.Node) => context.about("getConstantValue", node) ?? undefined,
    getContextualType: (node: TS.Node) => optional(context.about("getContextualType", node), type),
    getNeverType: () => type(context.about("getNeverType")),
    getResolvedSignature: (node: TS.Node) => new Signature(context.about("getResolvedSignature", node), context),
    getShorthandAssignmentValueSymbol: (node: TS.Node) =>
      optional(context.about("getShorthandAssignmentValueSymbol", node), symbol),
    getSymbolAtLocation: (node: TS.Node) => optional(context.about("getSymbolAtLocation", node), symbol),
    getTypeArguments: (of: Type) => context.about("getTypeArguments", of.remote).map(type),
    getTypeAtLocation: (node: TS.Node) => type(context.about("getTypeAtLocation", node)),
    getTypeOfSymbol: (of: RemoteSymbol) => type(context.about("getTypeOfSymbol", of.remote)),
    typeToString: (of: Type) => context.about("typeToString", of.remote),
  } as unknown as RemoteChecker;
}
