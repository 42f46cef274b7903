// Runs the builds of a generated module side by side.
import assert from "node:assert/strict";
import { randomFrom } from "../../support/random.mjs";
import { BUILT_IN, honestOperands, lyingOperands, ORDERED, UNORDERED } from "./operands.mjs";
import { ORDERLESS, PORTABLE, WILD } from "./programs.mjs";

const LIES = 8;

/** Everything that a program can be seen to do with the operands that `operandsFor(t)` makes. */
async function traceOf(main, style, operandsFor) {
  const [trace, later] = [[], []];
  const t = (value) => {
    trace.push(Object(value) === value ? "object" : value);
    return value;
  };
  const listed = (items) => Array.from(items, String)[style === ORDERLESS ? "sort" : "slice"]().join(" ");
  const show = (items) => `${items.constructor.name} ${listed(items)}`;
  const boom = () => {
    throw new Error("boom");
  };
  // The engine words its own errors after the source text, which a rewrite changes.
  const caught = (error) => t(/^(Ordered)?Prim|boom/.test(error?.message) ? String(error) : (error?.name ?? error));
  const operands = operandsFor(t);
  const steps = main({ t, show, boom, caught, later }, ...operands);
  for (let step = await steps.next(); !step.done; step = await steps.next(step.value + 1)) t(step.value);
  for (const read of later) {
    try {
      t(String(read()));
    } catch (error) {
      caught(error);
    }
  }
  return [...trace, ...operands.map((operand) => operand && listed(operand.entries()))];
}

/**
 * Asserts that each program does the same in the exports of each build: `on` has rewrites, `off` has none, and `plain`
 * was built without the transformer and given the built-ins in the library's place.
 */
export async function assertAlike(programs, { on, off, plain }) {
  for (const { seed, style, name, source } of programs) {
    const compare = async (what, expected, expectedOperands, operands = expectedOperands) => {
      const traces = [await traceOf(on[name], style, operands), await traceOf(expected[name], style, expectedOperands)];
      try {
        assert.deepEqual(...traces);
      } catch (error) {
        throw new Error(`the program of seed ${seed} differs from itself ${what}: ${error.message}\n${source}`);
      }
    };
    for (const options of [undefined, { maxLoad: 0.9 }]) {
      const given = (family) => () => honestOperands(family, seed % 2 === 0, options);
      for (const family of [UNORDERED, ORDERED]) await compare("with rewrites off", off, given(family));
      if (style !== WILD)
        await compare("on the built-ins", plain, given(BUILT_IN), given(style === PORTABLE ? ORDERED : UNORDERED));
    }
    for (let lie = 0; lie < LIES; lie++) {
      await compare(`with rewrites off, under lie ${lie}`, off, (t) => lyingOperands(randomFrom(seed * LIES + lie), t));
    }
  }
}
