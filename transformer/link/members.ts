// The members that a class which stands alone is linked from, by the names that a definition lists.
import type { RewriteName } from "../../runtime/core/descriptor.js";
import type { Shape } from "../../runtime/core/shape.js";
import type { Spread } from "../evaluate/environment.js";
import { type Method, type RuntimeSource, STATIC } from "../evaluate/source.js";
import { spreadName } from "./emitted-class.js";
import { locate } from "./linker.js";
import { recordGivenBy, scratchName } from "./scratch.js";

/** Listed among the members of a class whose containers can go anywhere. */
export const ESCAPES = "*";

/** Listed where the constructor takes its arguments as the library's does. Each container then has its own settings. */
export const TAKES_OPTIONS = "constructor";

/** The members and statics that write, read or share a snapshot. No class that stands alone has them. */
export const SNAPSHOT_MEMBERS: readonly string[] = ["toBytes", "share", "fromBytes", "attach"];

/** What each rewrite calls on whatever passes its guard, apart from loops and spread forms. */
const REWRITTEN: Readonly<Record<RewriteName, readonly string[]>> = {
  forOf: [],
  forEach: [],
  collect: ["$keyArray", "$valueArray", "$entryArray"],
  read: ["$getOr", "$getPresent"],
  update: ["$addTo"],
  tupleKey: ["$keyParts"],
  record: [],
};

/** What a rewritten loop calls on a chunk. */
const CHUNK = ["after", "key", "item", "part", "end"];

/** What one calls on the runs that it goes through, apart from what reads a value. */
export const RUNS: readonly string[] = ["columnOf", "firstOf", "countAt", "isUnchanged", "follow"];

/** What takes the arguments of a construction. */
export const STARTERS: readonly string[] = ["$filled", "$expecting", "$filledExpecting"];

/** How a `@spread` method takes a tuple as its parts. It does not where a part could be boxed on the way. */
export function spreadOf({ keyKind: { parts }, keyParts }: Shape, { tags }: Method): Spread | undefined {
  return tags.has("spread") && keyParts > 0 && parts!.every(({ isBoxed }) => !isBoxed) ? [keyParts] : undefined;
}

/** Those of the class that a type such as `Container` or `index.Loop` names. */
export function methodsIn(source: RuntimeSource, shape: Shape, type: string): Method[] {
  const [owner, role] = locate(shape, type);
  const Class = owner?.classes[role] && source.declarationOf(owner.classes[role]);
  return Class ? [...source.methodsOf(Class).values()] : [];
}

/** The methods that start a rewritten loop. */
export function loopsOf(source: RuntimeSource, shape: Shape): Method[] {
  const methods = methodsIn(source, shape, "Container");
  const named = ["$loop", ...methods.flatMap(({ tags }) => tags.word("loop") ?? [])];
  return methods.filter(({ name }) => named.includes(name));
}

/** A method's own name, and that of its form for a scratch object if it gives a record. */
function formsOf(shape: Shape, method: Method): string[] {
  return recordGivenBy(shape, method) ? [method.name, scratchName(method.name)] : [method.name];
}

/** All that the user's code, rewritten code in any file, or another container can call on a container that escapes. */
export function membersOfEscaping(source: RuntimeSource, shape: Shape): string[] {
  const loops = loopsOf(source, shape);
  const called = shape.descriptor.rewrites.flatMap((rewrite) => REWRITTEN[rewrite]);
  const isPublic = (name: string): boolean =>
    !name.startsWith("$") && !name.startsWith(STATIC) && name !== TAKES_OPTIONS && !SNAPSHOT_MEMBERS.includes(name);
  const own = methodsIn(source, shape, "Container")
    .filter(
      (each) => isPublic(each.name) || called.includes(each.name) || loops.includes(each) || each.tags.has("exposed"),
    )
    .flatMap((method) => {
      const spread = spreadOf(shape, method);
      return [...formsOf(shape, method), ...(spread === undefined ? [] : [spreadName(method.name, spread)])];
    });
  const chunks = loops.flatMap(({ tags }) => {
    const [[, role]] = tags.types(tags.has("findsRun") ? "findsRun" : "returns");
    const wanted = tags.has("findsRun") ? [...RUNS, "item", "turns"] : CHUNK;
    return methodsIn(source, shape, role)
      .filter(({ name }) => wanted.includes(name))
      .flatMap((method) => formsOf(locate(shape, role)[0]!, method).map((name) => `${role}.${name}`));
  });
  return [ESCAPES, ...own, ...chunks];
}
