// A loop over one run of a column, such as a key's values. Such loops are short and many, and V8 allocates a loop object
// unless it inlines all that touches it, so this one keeps its place in variables:
//
//   for (const to of edges.valuesOf(from)) body    ->
//
//   const source$ = valuesOfOf$(edges);
//   let run$ = runOf$(source$, from), given$ = 0;
//   const runs$ = source$.$runs;
//   for (const turn$ of runs$.turns) {
//     if (run$ < 0) break;
//     const version$ = runs$.version, epoch$ = runs$.epoch, column$ = runs$.columnOf(run$), start$ = runs$.firstOf(run$);
//     let at$ = start$ + given$;
//     for (const end$ = start$ + runs$.countAt(run$); at$ < end$ && runs$.version === version$; at$++) {
//       const to = runs$.item(column$, at$);
//       body
//     }
//     if (runs$.isUnchanged(version$)) break;
//     given$ = at$ - start$, run$ = runs$.follow(run$, epoch$);
//   }
//
// The outer loop turns again only after a change. Whatever is not one of our containers takes a turn for each item, and
// the outer loop closes its iterator as the user's would.
import type { Use } from "../analyze/uses.js";
import { RUNS } from "../link/members.js";
import type { Helpers } from "./helpers.js";
import { type LoopForm, loopCall } from "./loop-form.js";

const VARIABLES = ["source", "run", "given", "runs", "turn", "version", "epoch", "column", "start", "at", "end"];

/** The helper that gives a stand-in the runs of any iterable. */
function foreignRuns(helpers: Helpers, reader: string): string {
  return helpers.shared(
    "foreignRuns",
    reader,
    (name) => `function ${name}(standIn, source) {
  let item, count = 0;
  function* turns() {
    for (item of source) yield count++;
  }
  const zero = () => 0;
  standIn.$runs = { turns: turns(), columnOf: zero, firstOf: zero, countAt: () => count, ${reader}: () => item, isUnchanged: () => false, follow: zero };
  return 0;
}`,
  );
}

/** `readers` are the members of the runs that read a value. */
export function runLoop(use: Use, helpers: Helpers, readers: readonly string[]): LoopForm {
  const method = helpers.loopFor(use, ...RUNS, ...readers);
  const [source, run, given, runs, turn, version, epoch, column, start, at, end] = VARIABLES.map((hint) =>
    helpers.local(hint),
  );
  const foreign = (call: string): string => `${foreignRuns(helpers, readers[0])}(target, ${call})`;
  const found = loopCall(use, helpers, method.name, [source], { hint: "runOf", foreign });
  const turns = helpers.isStandalone(use) ? ";;" : `const ${turn} of ${runs}.turns`;
  return {
    read: (member, ...more) => `${runs}.${member}(${[column, at, ...more].join(", ")})`,
    around(body, { labels, isBroken }) {
      const flag = isBroken ? helpers.local("isInside") : undefined;
      const test = `${flag ? `${flag} = ` : ""}${at} < ${end} && ${runs}.version === ${version}`;
      return [
        `{ const ${source} = `,
        ...helpers.receiver(use, use.method!),
        `; let ${run} = `,
        ...found,
        `, ${given} = 0; const ${runs} = ${source}.$runs; for (${turns}) { if (${run} < 0) break; `,
        `const ${version} = ${runs}.version, ${epoch} = ${runs}.epoch, `,
        `${column} = ${runs}.columnOf(${run}), ${start} = ${runs}.firstOf(${run}); `,
        `let ${at} = ${start} + ${given}${flag ? `, ${flag}` : ""}; `,
        `${labels}for (const ${end} = ${start} + ${runs}.countAt(${run}); ${test}; ${at}++) `,
        ...body,
        ` if (${flag ? `${flag} || ` : ""}${runs}.isUnchanged(${version})) break; `,
        `${given} = ${at} - ${start}, ${run} = ${runs}.follow(${run}, ${epoch}); } }`,
      ];
    },
  };
}
