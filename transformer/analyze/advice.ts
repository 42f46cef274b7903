// What `primmap explain` points out besides what the transform does. No build runs this.
import { type TS, ts } from "../compiler.js";
import { DESCRIPTORS, type Specialization } from "../containers.js";
import { descendants } from "../syntax.js";
import { Flows } from "./flows.js";
import { marksOf, specializationOf } from "./marks.js";
import { JAVASCRIPT } from "./reach.js";
import { type Use, useAt } from "./uses.js";

export interface Advice {
  /** Uses of a container that no rewrite sees, each with the type that hides it. A guess goes by the name alone. */
  readonly hidden: readonly { readonly use: Use; readonly typed: string; readonly isGuess: boolean }[];
  /** Calls such as `keys().next()`, on a container whose first entry is not its oldest. */
  readonly firsts: readonly {
    readonly site: TS.Node;
    readonly view: string;
    readonly specialization: Specialization;
    /** The container to use in its place. */
    readonly ordered: string;
  }[];
}

const programFacts = new WeakMap<TS.Program, { flows: Flows; named: ReadonlyMap<string, TS.Type> }>();

/** The last name in a variable, a property or the access of one. */
function lastNameOf(node: TS.Node): string | undefined {
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  return ts.isIdentifier(name) || ts.isPrivateIdentifier(name) ? name.text : undefined;
}

/** The type of a new container that is stored under each name, anywhere in these files. */
function containersByName(checker: TS.TypeChecker, files: readonly TS.SourceFile[]): Map<string, TS.Type> {
  const named = new Map<string, TS.Type>();
  for (const node of files.flatMap((file) => descendants(file).filter(ts.isNewExpression))) {
    const holder = ts.isBinaryExpression(node.parent) ? node.parent.left : (node.parent as TS.NamedDeclaration).name;
    const name = holder && lastNameOf(holder);
    const type = name === undefined ? undefined : checker.getTypeAtLocation(node);
    if (type !== undefined && marksOf(checker, type) !== undefined) named.set(name!, type);
  }
  return named;
}

export function adviceFor(program: TS.Program, file: TS.SourceFile): Advice {
  const checker = program.getTypeChecker();
  const sources = program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile);
  const facts = programFacts.get(program) ?? {
    flows: new Flows(checker, sources),
    named: containersByName(checker, sources),
  };
  const { flows, named } = programFacts.set(program, facts).get(program)!;

  // The uses are those that there would be if each expression had the type of a container that reaches it.
  const retyped: TS.TypeChecker = Object.create(checker);
  retyped.getTypeAtLocation = (node) => {
    const own = checker.getTypeAtLocation(node);
    // In JavaScript, a field of a value that has no type cannot be followed.
    const isUntyped = JAVASCRIPT.test(file.fileName) && (own.flags & ts.TypeFlags.Any) !== 0;
    return (
      flows.containersAt(node as TS.Expression)[0] ?? (isUntyped ? named.get(lastNameOf(node) ?? "") : undefined) ?? own
    );
  };
  const nodes = descendants(file);
  const hidden = nodes.flatMap((node) => {
    const use = useAt(checker, node) === undefined ? useAt(retyped, node) : undefined;
    const type = use && checker.getTypeAtLocation(use.receiver).getNonNullableType();
    return use === undefined
      ? []
      : [{ use, typed: checker.typeToString(type!), isGuess: flows.containersAt(use.receiver).length === 0 }];
  });

  const firsts = nodes.flatMap((site) => {
    const next = methodCalledAt(site);
    const view = next?.name.text === "next" ? methodCalledAt(next.expression) : undefined;
    if (view === undefined || !/^(keys|values|entries)$/.test(view.name.text)) return [];
    const specialization = flows
      .containersAt(view.expression)
      .map((type) => specializationOf(checker, marksOf(checker, type)))
      .find((each) => each !== undefined && orderedTwinOf(each) !== undefined);
    return specialization === undefined
      ? []
      : [{ site, view: view.name.text, specialization, ordered: orderedTwinOf(specialization)! }];
  });
  return { hidden, firsts };
}

function methodCalledAt(node: TS.Node): TS.PropertyAccessExpression | undefined {
  return ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) ? node.expression : undefined;
}

/** The name of the ordered subclass of a container whose entries are in no order. References always keep theirs. */
function orderedTwinOf({ descriptor, shape }: Specialization): string | undefined {
  if (descriptor.ordered || shape.keyKind.isReference) return undefined;
  return DESCRIPTORS.find(({ baseName, ordered }) => ordered && baseName === descriptor.baseName)?.name;
}
