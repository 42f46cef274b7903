// The places that use a container in a way that a rewrite might speed up.
import { type TS, ts } from "../compiler.js";
import { isInlined, type Specialization } from "../containers.js";
import { claimedBy } from "./marks.js";

/** A method call on a container, or a `for…of` over one. */
export interface Use {
  readonly site: TS.CallExpression | TS.ForOfStatement;
  readonly receiver: TS.Expression;
  /** Unset for a loop over the container itself. */
  readonly method: string | undefined;
  readonly specialization: Specialization;
}

const VIEWS = ["keys", "values", "entries"];
const REWRITTEN = ["get", "getOrDefault", "merge", "compute", "forEach"];

export function useAt(checker: TS.TypeChecker, site: TS.Node): Use | undefined {
  const use = (receiver: TS.Expression, method?: string): Use | undefined => {
    const specialization = claimedBy(checker, receiver);
    return specialization && { site: site as Use["site"], receiver, method, specialization };
  };
  if (ts.isForOfStatement(site)) {
    const source = site.expression;
    const isView =
      ts.isCallExpression(source) &&
      source.arguments.length === 0 &&
      ts.isPropertyAccessExpression(source.expression) &&
      VIEWS.includes(source.expression.name.text);
    if (!isView) return use(source);
    const { expression, name } = source.expression as TS.PropertyAccessExpression;
    return use(expression, name.text);
  }
  if (!ts.isCallExpression(site) || !ts.isPropertyAccessExpression(site.expression)) return undefined;
  const method = site.expression.name.text;
  return REWRITTEN.includes(method) || isInlined(method) ? use(site.expression.expression, method) : undefined;
}
