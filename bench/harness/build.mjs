import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { compile } from "../../test/support/compile.mjs";

const THIS_CHECKOUT = { root: resolve("."), compile };
const COMPILER_OPTIONS = { types: ["node"], allowJs: true, rootDir: ".", outDir: "out" };

const read = (path) => readFileSync(path, "utf8");
const slug = (text) => text.replace(/\W+/g, "-");

/** Compiles a job's source for one contender, and returns the path of the result. */
export function buildContender(suite, job, name) {
  const contender = suite.contenders[name];
  const { prelude = "", rename = (text) => text, plugin = null, checkout = THIS_CHECKOUT } = contender;
  const source = job.source ?? suite.source;
  const files = {
    "main.ts": rename(typeof source === "function" ? source() : read(`bench/suites/${source}`)),
    "contender.ts": prelude,
    "tools.ts": read("bench/suites/tools.ts"),
    ...job.files?.(contender),
  };
  const { outputs, diagnostics } = checkout.compile(files, { options: plugin, compilerOptions: COMPILER_OPTIONS });
  if (diagnostics !== "") throw new Error(`${suite.name} does not compile for ${name}:\n${diagnostics}`);
  const folder = resolve(`.build/bench/${suite.name}/${slug(job.source ?? "")}/${slug(name)}`);
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of Object.entries(outputs)) {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    writeFileSync(`${folder}/${path}`, text);
  }
  // As a package of its own, the output finds "primmap" through this link, and not as the package around it.
  writeFileSync(`${folder}/package.json`, "{}\n");
  mkdirSync(`${folder}/node_modules`);
  symlinkSync(checkout.root, `${folder}/node_modules/primmap`, "junction");
  return `${folder}/out/main.js`;
}
