import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { compile } from "../../test/support/compile.mjs";

const read = (path) => readFileSync(path, "utf8");

/** Compiles a suite's source for one contender, and returns the path of the result. */
export function buildContender(suite, name) {
  const { prelude, plugin = null } = suite.contenders[name];
  const files = {
    "main.ts": typeof suite.source === "function" ? suite.source() : read(`bench/suites/${suite.source}`),
    "contender.ts": prelude,
    "tools.ts": read("bench/suites/tools.ts"),
  };
  const { outputs, diagnostics } = compile(files, { options: plugin, compilerOptions: { types: ["node"] } });
  if (diagnostics !== "") throw new Error(`${suite.name} does not compile for ${name}:\n${diagnostics}`);
  const folder = resolve(`.build/bench/${suite.name}/${name.replace(/\W+/g, "-")}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [path, text] of Object.entries(outputs)) writeFileSync(`${folder}/${path}`, text);
  return `${folder}/main.js`;
}
