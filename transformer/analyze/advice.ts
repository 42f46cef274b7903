// What `primmap explain` points out besides what the transform does. No build runs this.
import { type TS, ts } from "../compiler.js";
import type { Specialization } from "../containers.js";
import { descendants } from "../syntax.js";
import { Flows } from "./flows.js";
import { marksOf, specializationOf } from "./marks.js";
import { type Use, useAt } from "./uses.js";

export interface Advice {
  /** Uses of a container that no rewrite sees, each with the type that hides it. */
  readonly hidden: readonly { readonly use: Use; readonly typed: string }[];
  /** Calls such as `keys().next()`, on a container whose first entry is not its oldest. */
  readonly firsts: readonly {
    readonly site: TS.Node;
    readonly view: string;
    readonly specialization: Specialization;
  }[];
}

const programFlows = new WeakMap<TS.Program, Flows>();

export function adviceFor(program: TS.Program, file: TS.SourceFile): Advice {
  const checker = program.getTypeChecker();
  const sources = program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile);
  const flows = programFlows.get(program) ?? new Flows(checker, sources);
  programFlows.set(program, flows);

  // The uses are those that there would be if each expression had the type of a container that reaches it.
  const retyped: TS.TypeChecker = Object.create(checker);
  retyped.getTypeAtLocation = (node) => flows.containersAt(node as TS.Expression)[0] ?? checker.getTypeAtLocation(node);
  const nodes = descendants(file);
  const hidden = nodes.flatMap((node) => {
    const use = useAt(checker, node) === undefined ? useAt(retyped, node) : undefined;
    const type = use && checker.getTypeAtLocation(use.receiver).getNonNullableType();
    return use === undefined ? [] : [{ use, typed: checker.typeToString(type!) }];
  });

  const firsts = nodes.flatMap((site) => {
    const next = methodCalledAt(site);
    const view = next?.name.text === "next" ? methodCalledAt(next.expression) : undefined;
    if (view === undefined || !/^(keys|values|entries)$/.test(view.name.text)) return [];
    const specialization = flows
      .containersAt(view.expression)
      .map((type) => specializationOf(checker, marksOf(checker, type)))
      .find((each) => each !== undefined && isUnordered(each));
    return specialization === undefined ? [] : [{ site, view: view.name.text, specialization }];
  });
  return { hidden, firsts };
}

function methodCalledAt(node: TS.Node): TS.PropertyAccessExpression | undefined {
  return ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) ? node.expression : undefined;
}

function isUnordered({ registration: { family }, kinds }: Specialization): boolean {
  return !family.ordered && kinds[0] !== "reference";
}
