// What a class that stands alone does for itself, where the runtime does it for one that inherits.
import { keepAnchor } from "../../runtime/core/anchors.js";
import { guardKey, kindsKey, markKinds, markMethod } from "../../runtime/core/guards.js";
import { BaseIterator, inheritIteratorHelpers } from "../../runtime/core/iteration.js";
import { giveDefaults, keepAnchorsOf } from "../../runtime/core/specialize.js";
import { hasRecords } from "../containers.js";
import type { Callable, Method } from "../evaluate/source.js";
import { RECORD_TAGS } from "../evaluate/tags.js";
import { call, type ES, element, member, name, node, statementOf } from "../evaluate/tree.js";
import { spell, type Value } from "../evaluate/values.js";
import type { EmittedClass } from "./emitted-class.js";
import type { Linker } from "./linker.js";
import { loopsOf } from "./members.js";

/** Has the constructor of a class that takes no options take items, for code that finds the class through an object. */
export function takeItems(linker: Linker, container: EmittedClass): void {
  const { params, body } = container.members.get("constructor")!.value!;
  const self = { code: node("ThisExpression", {}), type: container.type };
  const filling = statementOf(call(linker.member(self, "$filled", body), [name("items$")]));
  params.push(name("items$"));
  body.body.push(filling);
  linker.follow(filling);
}

/** The call of a copy of one of the runtime's functions. */
function calling(linker: Linker, callee: { readonly name: string }, ...args: Value[]): ES.Expression {
  const copy = linker.outline(linker.source.declarationOf(callee) as Callable, undefined, args);
  return call(
    copy,
    args.flatMap((value) => ("code" in value ? value.code : [])),
  );
}

function prototypeOf(linker: Linker, Class: EmittedClass): ES.Expression {
  return member(linker.reference(Class).code, "prototype");
}

/** Marks the methods that a rewrite can stand in for, so that they pass its guard. */
function marks(linker: Linker, container: EmittedClass): ES.Expression[] {
  const { descriptor, keyKind } = linker.shape;
  const isGuarded = ({ name: text, tags }: Method): boolean =>
    tags.has("iterates") ||
    (tags.has("keyed") && keyKind.parts !== undefined) ||
    (hasRecords(linker.shape) && RECORD_TAGS.some((tag) => tags.has(tag))) ||
    /^(forEach|get|set|add)$/.test(text);
  const prototype = prototypeOf(linker, container);
  return [...container.methods.values()]
    .filter((method) => container.isPublic(method) && isGuarded(method))
    .map(({ name: text, definition }) => {
      const code = definition.computed ? element(prototype, definition.key as ES.Expression) : member(prototype, text);
      const key = spell(guardKey(descriptor.baseName, text.replace("Symbol.", "")))!;
      return calling(linker, markMethod, { code }, { code: key });
    });
}

/** Marks a class of records with its kinds, which the guards of its rewrites test. */
export function kindsMark(linker: Linker, container: EmittedClass): ES.Expression[] {
  const key = spell(kindsKey(linker.shape.kinds))!;
  return hasRecords(linker.shape)
    ? [calling(linker, markKinds, { code: prototypeOf(linker, container) }, { code: key })]
    : [];
}

function iteratorHelpers(linker: Linker): ES.Expression {
  const base = linker.source.declarationOf(BaseIterator)!;
  // A loop never reaches the user.
  const iterators = linker.classes.filter(
    (each) => each.isUsed && each.derivesFrom(base) && !each.methods.has("after"),
  );
  const elements = iterators.map((each) => prototypeOf(linker, each));
  return calling(linker, inheritIteratorHelpers, { code: node("ArrayExpression", { elements }) });
}

/** Anchors for a container that does not escape, and for the loops that it has. */
function anchors(linker: Linker, container: EmittedClass): ES.Expression[] {
  const code = node("NewExpression", { callee: linker.reference(container).code, arguments: [] });
  const loops = loopsOf(linker.source, linker.shape)
    .filter((loop) => container.members.has(loop.name) && !loop.tags.has("findsRun"))
    .map((loop) => call(linker.member({ code, type: container.type }, loop.name, code), []));
  return [code, ...loops].map((anchor) => calling(linker, keepAnchor, { code: anchor }));
}

/** What runs once the classes are declared. */
export function preparation(linker: Linker, container: EmittedClass): ES.Expression[] {
  const { takesOptions, defaults, escapes } = linker.shape;
  const Class = linker.reference(container);
  return [
    ...(takesOptions ? [calling(linker, giveDefaults, Class, { known: defaults })] : []),
    ...(escapes
      ? [
          ...marks(linker, container),
          ...kindsMark(linker, container),
          iteratorHelpers(linker),
          calling(linker, keepAnchorsOf, Class),
        ]
      : anchors(linker, container)),
  ];
}
