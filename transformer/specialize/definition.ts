// The code that defines one specialization: its store class, its container class, and the function that yields it.
import { FINGERPRINT } from "../../runtime/core/fingerprint.js";
import { INTERFACE_VERSION } from "../../runtime/core/specialize.js";
import { type TS, ts } from "../compiler.js";
import type { Specialization } from "../containers.js";
import { freshNames, identifiersIn, type Names } from "../names.js";
import { assign, block, call, declare, equal, member, name, parameter } from "../syntax.js";
import type { Scope } from "./evaluator.js";
import type { Kernel } from "./kernel.js";
import { hasTag, type KernelFunction, parameterNames } from "./kernel-source.js";
import { StatementWriter } from "./statements.js";
import type { Code } from "./values.js";

type Role = NonNullable<Code["role"]>;

/** Such as `PrimMap_int32_float64`. */
export function definitionName({ registration, kinds }: Specialization): string {
  return [registration.family.name, ...kinds].join("_").replaceAll(" | null", "OrNull");
}

function emitMember(kernel: Kernel, role: Role, method: KernelFunction, names: Names): TS.ClassElement {
  const { factory } = ts;
  const scope: Scope = new Map([["this", { code: factory.createThis(), role }]]);
  scope.set("arguments", { code: name("arguments") });
  const parameters = parameterNames(method);
  for (const local of parameters) scope.set(local, { code: name(local) });
  const locals = identifiersIn(method).filter(
    ({ parent }) => ts.isVariableDeclaration(parent) || ts.isParameter(parent),
  );
  const fresh = freshNames(
    locals.map(({ text }) => text),
    "",
  );
  const writer = new StatementWriter(kernel, { fresh, global: names.global }, (local) => local);
  const body = block(writer.write(method.body.statements, scope));

  const mentioned = new Set(identifiersIn(body).map(({ text }) => text));
  const kept = parameters.slice(0, parameters.findLastIndex((text) => mentioned.has(text)) + 1).map(parameter);
  if (ts.isGetAccessor(method))
    return factory.createGetAccessorDeclaration(undefined, method.name.getText(), [], undefined, body);
  return ts.isConstructorDeclaration(method)
    ? factory.createConstructorDeclaration(undefined, kept, body)
    : factory.createMethodDeclaration(
        undefined,
        undefined,
        method.name!.getText(),
        undefined,
        undefined,
        kept,
        undefined,
        body,
      );
}

/** `role: (Base) => class extends Base { ... }`, with the `@hot` members of that role. */
function emitClass(kernel: Kernel, role: Role, names: Names): TS.PropertyAssignment {
  const { factory } = ts;
  const hot = [...kernel.methodsFor(role).values()].filter((method) => hasTag(method, "hot"));
  hot.sort((a, b) => Number(ts.isConstructorDeclaration(b)) - Number(ts.isConstructorDeclaration(a)));
  const members = hot.map((method) => emitMember(kernel, role, method, names));
  const base = factory.createExpressionWithTypeArguments(name("Base"), undefined);
  const heritage = factory.createHeritageClause(ts.SyntaxKind.ExtendsKeyword, [base]);
  const emitted = factory.createClassExpression(undefined, undefined, undefined, [heritage], members);
  const define = factory.createArrowFunction(undefined, undefined, [parameter("Base")], undefined, undefined, emitted);
  return factory.createPropertyAssignment(role, define);
}

/** Classes already emitted, with the globals that each names. Nodes never change, so files can share them. */
const emittedClasses = new WeakMap<Kernel, Map<Role, { node: TS.PropertyAssignment; globals: string[] }>>();

/** `emitClass`, evaluated once for all the files that shadow none of its globals. */
function sharedClass(kernel: Kernel, role: Role, names: Names): TS.PropertyAssignment {
  if (!emittedClasses.has(kernel)) emittedClasses.set(kernel, new Map());
  const known = emittedClasses.get(kernel)!;
  if (!known.has(role)) {
    const globals = new Set<string>();
    const global = (text: string): TS.Expression => {
      globals.add(text);
      return name(text);
    };
    known.set(role, { node: emitClass(kernel, role, { ...names, global }), globals: [...globals] });
  }
  const { node, globals } = known.get(role)!;
  return globals.every((text) => ts.isIdentifier(names.global(text))) ? node : emitClass(kernel, role, names);
}

/**
 * A function from the library's class to the specialized one. It imports nothing, since the construction site hands
 * it the class, and both statements are hoisted, so it works from anywhere in an import cycle.
 */
export function emitDefinition(kernel: Kernel, functionName: string, names: Names): TS.Statement[] {
  const { factory } = ts;
  const cache = names.fresh(`${functionName}_class`);
  const kinds = kernel.specialization.kinds.map((kind) => factory.createStringLiteral(kind));
  const emitted = factory.createObjectLiteralExpression(
    [
      factory.createPropertyAssignment("version", factory.createNumericLiteral(INTERFACE_VERSION)),
      factory.createPropertyAssignment("kernel", factory.createStringLiteral(FINGERPRINT)),
      factory.createPropertyAssignment("kinds", factory.createArrayLiteralExpression(kinds)),
      sharedClass(kernel, "store", names),
      sharedClass(kernel, "container", names),
    ],
    true,
  );
  const cachedBase = factory.createPropertyAccessChain(
    name(cache),
    factory.createToken(ts.SyntaxKind.QuestionDotToken),
    "$base",
  );
  const body = block([
    factory.createIfStatement(equal(cachedBase, name("base")), factory.createReturnStatement(name(cache))),
    factory.createReturnStatement(assign(name(cache), call(member(name("base"), "$specialize"), [emitted]))),
  ]);
  return [
    declare(ts.NodeFlags.None, [cache]),
    factory.createFunctionDeclaration(
      undefined,
      undefined,
      functionName,
      undefined,
      [parameter("base")],
      undefined,
      body,
    ),
  ];
}

/** The text of an ES module that exports a definition under its `definitionName`, for a bundler to share. */
export function definitionModule(kernel: Kernel): string {
  const functionName = definitionName(kernel.specialization);
  const statements = emitDefinition(kernel, functionName, { fresh: freshNames([], "$"), global: name });
  const file = ts.factory.updateSourceFile(
    ts.createSourceFile("definition.js", "", ts.ScriptTarget.ES2020),
    statements,
  );
  return `${ts.createPrinter().printFile(file)}export { ${functionName} };\n`;
}
