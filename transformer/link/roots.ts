// What the linker starts from, for each of the two sorts of class, and the text that it gives.
import { generate } from "astring";
import type { Shape } from "../../runtime/core/shape.js";
import { hasRecords } from "../containers.js";
import { GLOBALS } from "../evaluate/effects.js";
import type { Spread } from "../evaluate/environment.js";
import { needed } from "../evaluate/functions.js";
import type { Method, RuntimeSource } from "../evaluate/source.js";
import type { Tag } from "../evaluate/tags.js";
import { type ES, namesIn, statementOf } from "../evaluate/tree.js";
import { spreadName } from "./emitted-class.js";
import { Linker, locate, SHAPE } from "./linker.js";
import { ESCAPES, methodsIn, spreadOf, TAKES_OPTIONS } from "./members.js";
import { kindsMark, preparation, takeItems } from "./preparation.js";
import { recordGivenBy, scratchName } from "./scratch.js";

/** The body of a function that declares the classes and returns them. */
export interface Linked {
  readonly text: string;
  readonly parameters: readonly string[];
  /** The engine's names that it uses. */
  readonly globals: readonly string[];
}

function print(linker: Linker, last: readonly ES.AnyNode[], result: string, given: readonly string[]): Linked {
  const classes = linker.classes.filter(({ isUsed }) => isUsed).map((each) => each.declaration());
  const nodes = [...classes, ...linker.declarations, ...last];
  const inside = classes.flatMap(({ superClass, body }): ES.AnyNode[] => [
    ...(superClass ? [superClass] : []),
    ...body.body,
  ]);
  const mentioned = [...new Set([...inside, ...nodes].flatMap(namesIn))];
  return {
    text: [...nodes.map((each) => generate(each)), `return ${result};`].join("\n"),
    parameters: needed(given, mentioned),
    globals: mentioned.filter((text) => GLOBALS.test(text)),
  };
}

/** The classes of a container that escapes. They hold the `@hot` members, and inherit the rest from the runtime's. */
export function linkInheriting(source: RuntimeSource, shape: Shape): Linked {
  const links = Object.keys(shape.links());
  const linker = new Linker(source, shape, links);
  const container = linker.classFor("Container")!;
  for (const Class of linker.classes) linker.follow(linker.reference(Class).code);
  for (const method of container.methods.values()) {
    const spread = spreadOf(shape, method);
    if (spread !== undefined || container.isPublic(method)) linker.require(container, method);
    if (spread !== undefined) linker.require(container, method, spread);
  }
  // Inherited code calls the others. One that emitted code calls only with an array spread is not needed whole,
  // unless that is a record.
  for (const Class of linker.classes) {
    for (const method of Class.methods.values()) {
      if (recordGivenBy(Class.type.shape as Shape, method)) linker.requireScratch(Class, method);
      if (!Class.isPublic(method) && (hasRecords(shape) || !Class.has(method))) linker.require(Class, method);
    }
  }
  const last = kindsMark(linker, container).map(statementOf);
  for (const statement of last) linker.follow(statement);
  return print(linker, last, `[${linker.classes.map(({ name }) => name).join(", ")}]`, [SHAPE, ...links]);
}

/** The class's type, the method and any form of it that a name such as `get`, `$has2` or `index.Loop.after` stands for. */
function resolveMember(
  source: RuntimeSource,
  shape: Shape,
  member: string,
): [string, Method, Spread | "scratch" | undefined] {
  const [, type = "Container", text] = /^(?!Symbol\.)(?:(.*)\.)?(.*)$/.exec(member) ?? [member, undefined, member];
  for (const method of methodsIn(source, shape, type)) {
    const spread = spreadOf(shape, method);
    if (method.name === text) return [type, method, undefined];
    if (scratchName(method.name) === text && recordGivenBy(locate(shape, type)[0]!, method))
      return [type, method, "scratch"];
    if (spread !== undefined && spreadName(method.name, spread) === text) return [type, method, spread];
  }
  throw new Error(`primmap: emitted code calls ${member}, which ${shape.label} does not have`);
}

/** The class of a container that stands alone, with the `members` that the user's code calls and all that they reach. */
export function linkStandalone(source: RuntimeSource, whole: Shape, members: readonly string[]): Linked {
  const roots = members.filter((each) => each !== ESCAPES).map((each) => resolveMember(source, whole, each));
  const escapes = members.includes(ESCAPES);
  const takesOptions = members.includes(TAKES_OPTIONS);
  const isUsed = (tag: Tag): boolean => escapes || takesOptions || roots.some(([, { tags }]) => tags.has(tag));
  const usage = { removes: isUsed("removes"), reserves: isUsed("reserves"), callsBack: isUsed("callsBack") };
  const shape = whole.copy({ ...usage, escapes, takesOptions });
  const linker = new Linker(source, shape, undefined);
  const container = linker.classFor("Container")!;
  linker.follow(linker.reference(container).code);
  for (const [type, method, form] of roots) {
    const [owner, role] = locate(shape, type);
    const Class = linker.classFor(role, owner)!;
    if (form === "scratch") linker.requireScratch(Class, method);
    else linker.require(Class, method, form);
  }
  if (escapes && !takesOptions) takeItems(linker, container);
  const last = preparation(linker, container).map(statementOf);
  for (const statement of last) linker.follow(statement);
  return print(linker, last, container.name, []);
}
