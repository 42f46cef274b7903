// The places that use a container in a way that a rewrite might speed up.
import type { RewriteName } from "../../runtime/core/descriptor.js";
import { type TS, ts } from "../compiler.js";
import { anyHasTag, hasRecords, hasTag, type Specialization } from "../containers.js";
import { RECORD_TAGS } from "../evaluate/tags.js";
import { bare } from "../syntax.js";
import { type Read, readAt, type Update, updateAt } from "./idioms.js";
import { claimedBy } from "./marks.js";
import { looksLikeRecordCall, type RecordCall, recordCallAt } from "./records.js";

/** A method call on a container, or one of the ways to go through it. */
export type UseForm = "call" | "for…of" | "spread" | "Array.from" | "new Map" | "new Set";

export interface Use {
  readonly site: TS.Node;
  readonly form: UseForm;
  /** The call, or what is gone through: the container, or a call of a method that `@iterates`. */
  readonly source: TS.Expression;
  readonly receiver: TS.Expression;
  /** Unset where the container itself is gone through. */
  readonly method: string | undefined;
  readonly specialization: Specialization;
  /** Whether it is a `get` that can box a fraction. */
  readonly boxes?: boolean;
  /** What such a `get` is part of. */
  readonly read?: Read;
  /** What a `set` is. */
  readonly update?: Update;
  /** Set where a call's records need no objects. */
  readonly record?: RecordCall;
}

function isNamed(node: TS.Expression, text: string): boolean {
  return ts.isIdentifier(node) && node.text === text;
}

/** What a node goes through from first to last, if it is one of those forms. */
function iterationAt(site: TS.Node): [UseForm, TS.Expression] | undefined {
  if (ts.isForOfStatement(site)) return ["for…of", site.expression];
  if (ts.isSpreadElement(site)) return ["spread", site.expression];
  if (!ts.isNewExpression(site) && !ts.isCallExpression(site)) return undefined;
  const { expression: callee, arguments: [source, another] = [] } = site;
  if (source === undefined || another !== undefined || ts.isSpreadElement(source)) return undefined;
  if (ts.isNewExpression(site)) {
    return isNamed(callee, "Map") ? ["new Map", source] : isNamed(callee, "Set") ? ["new Set", source] : undefined;
  }
  const isFrom = ts.isPropertyAccessExpression(callee) && callee.name.text === "from";
  return isFrom && isNamed(callee.expression, "Array") ? ["Array.from", source] : undefined;
}

/** The arguments of a source that is the call of a method. */
export function argumentsOf(source: TS.Expression): readonly TS.Expression[] {
  return (bare(source) as TS.CallExpression).arguments;
}

/** Where the syntax could be a use: all of one but what its receiver is. */
function candidateAt(site: TS.Node): Omit<Use, "specialization"> | undefined {
  const [form = "call", source = site as TS.Expression] = iterationAt(site) ?? [];
  const call = form === "call" ? source : bare(source);
  const callee =
    ts.isCallExpression(call) && ts.isPropertyAccessExpression(call.expression) ? call.expression : undefined;
  const method = callee?.name.text ?? "";
  if (form === "call") {
    const takesRecords = (): boolean =>
      RECORD_TAGS.some((tag) => anyHasTag(method, tag)) && looksLikeRecordCall(call as TS.CallExpression);
    return method === "forEach" || anyHasTag(method, "keyed") || takesRecords()
      ? { site, form, source, receiver: callee!.expression, method }
      : undefined;
  }
  const takesArguments = form === "for…of" && anyHasTag(method, "loop");
  const isView = anyHasTag(method, "iterates") && (takesArguments || argumentsOf(source).length === 0);
  return { site, form, source, receiver: isView ? callee!.expression : source, method: isView ? method : undefined };
}

/** Whether the first argument of a call is written as an array. */
function hasLiteralKey(site: TS.Node): boolean {
  const [key] = (site as TS.CallExpression).arguments;
  return key !== undefined && ts.isArrayLiteralExpression(bare(key));
}

export function useAt(checker: TS.TypeChecker, site: TS.Node): Use | undefined {
  const candidate = candidateAt(site);
  if (candidate === undefined) return undefined;
  const { form, source, method } = candidate;
  const use = confirm(checker, candidate);
  if (form !== "for…of" || method === undefined || argumentsOf(source).length === 0) return use;
  // Only a loop method takes the arguments. Another method of that name may return a container.
  return use !== undefined && hasTag(use.specialization.descriptor, method, "loop")
    ? use
    : confirm(checker, { ...candidate, receiver: source, method: undefined });
}

function confirm(checker: TS.TypeChecker, candidate: Omit<Use, "specialization">): Use | undefined {
  // A call with a key is as fast as it stands, unless it would box a fraction, probe twice or make an object.
  const { site, form, method, receiver } = candidate;
  const isKeyed = form === "call" && method !== "forEach";
  const isIdiom = method === "get" || method === "set";
  const isPlain = isKeyed && !isIdiom && !looksLikeRecordCall(site as TS.CallExpression);
  const specialization = isPlain ? undefined : claimedBy(checker, receiver);
  if (specialization === undefined) return undefined;
  const { descriptor, shape } = specialization;
  const allows = (rewrite: RewriteName): boolean => descriptor.rewrites.includes(rewrite);
  if (!isKeyed) {
    const iterates = hasTag(descriptor, method ?? "Symbol.iterator", "iterates");
    const isAllowed = form === "call" ? allows("forEach") : iterates && allows(form === "for…of" ? "forOf" : "collect");
    return isAllowed ? { ...candidate, specialization } : undefined;
  }
  const boxes = method === "get" && allows("read") && shape.valueKind.isBoxed;
  const read = boxes ? readAt(checker, site) : undefined;
  const hasRecord = allows("record") && hasRecords(shape);
  const record = hasRecord ? recordCallAt(site as TS.CallExpression, method!, specialization) : undefined;
  const update = allows("update") && record === undefined ? updateAt(checker, site) : undefined;
  const takesTuple = allows("tupleKey") && shape.keyParts > 0 && hasTag(descriptor, method, "keyed");
  const makesArray = takesTuple && hasLiteralKey(site);
  return boxes || update !== undefined || makesArray || record !== undefined
    ? { ...candidate, specialization, boxes, read, update, record }
    : undefined;
}
