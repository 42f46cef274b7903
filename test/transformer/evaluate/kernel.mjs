// Runs a piece of kernel code as it stands, and as the evaluator emits it.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const built = (path) => require(`../../../dist/cjs/${path}.js`);
const { RuntimeSource, runtimeSource } = built("transformer/evaluate/source");
const { linkInheriting, linkStandalone } = built("transformer/link/roots");
const { describe, plainShape } = built("runtime/core/descriptor");
const { FINGERPRINT } = built("runtime/core/fingerprint");

const IMPORT = /^import \{(.*)\} from "\.\/(.*)\.js";$/gm;
const CORE = [...runtimeSource().texts].filter(([path]) => path.startsWith("core/"));
let made = 0;

/**
 * `text` is a module at the top of the runtime. It declares a container named `Subject`, and a function `compose` for its
 * descriptor. Each function of the result gives a new `Subject`.
 */
export function kernelOf(text) {
  const script = text.replace(IMPORT, 'const {$1} = built("runtime/$2");');
  const { Subject, compose } = new Function("built", `"use strict";${script}\nreturn { Subject, compose };`)(built);
  const fields = { name: `Subject${++made}`, parameters: [], ordered: true, rewrites: [], links: {}, compose };
  Subject.$descriptor = describe(Subject, fields);
  const shape = plainShape(Subject.$descriptor, []);
  Subject.prototype.$settings = shape.defaults;
  const source = new RuntimeSource(
    new Map([...(text.match(IMPORT).length > 1 ? runtimeSource().texts : CORE), ["subject.js", text]]),
  );
  const functionOf = ({ parameters, text }) => new Function(...parameters, `"use strict";${text}`);
  return {
    textOf: (members) => (members ? linkStandalone(source, shape, members) : linkInheriting(source, shape)).text,
    plain: () => new Subject(),
    standalone: (members) => new (functionOf(linkStandalone(source, shape, members))())(),
    inheriting() {
      const classes = functionOf(linkInheriting(source, shape));
      return new (Subject.$specialize({ version: 1, kernel: FINGERPRINT, kinds: [], classes }))();
    },
  };
}

/** A kernel whose one method is `run(t, o, a, x)`, with `K` for a kind that is known at build time. */
export function kernelWith(body, { top = "", kind = "", members = "", tags = "" } = {}) {
  return kernelOf(`import { Container } from "./core/container.js";
class Toy {
  constructor() { this.count = 3; this.yes = true; this.no = false; this.sizes = [2, 0, 5]; }
  ${kind}
}
class Box { /** @inline */ append(item) { return item + 1000; } }
function compose() { return { valueKind: new Toy(), classes: { Store: Box } }; }
${top}
class Subject extends Container {
  constructor() { super(); this.field = 1; }
  $contents() { return {}; }
  $loop() { return {}; }
  ${members}
  /** @hot ${tags} */
  run(t, o, a, x) { const K = this.$shape.valueKind;
${body}
  }
}`);
}

/** All that a call of `run` can be seen to do. */
export function traceOf(subject, x) {
  const trace = [];
  const t = (value) => trace.push(value) && value;
  const o = { k: 2, shape: 7, settings: 8, inner: { k: 4 }, append: (item) => t(`append ${item}`) };
  o.isSelf = function () {
    return this === o;
  };
  const a = [1, 0, 3, 4];
  try {
    trace.push("returned", subject.run(t, o, a, x));
  } catch (error) {
    trace.push("threw", error instanceof Error ? error.name : error);
  }
  return [trace, Object.keys(o), o.k, Object.isFrozen(o), a, subject.field];
}
