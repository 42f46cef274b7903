// Another build of the library as a contender, so that a change is a ratio within one run.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

/** A built checkout, with the function that compiles through its transformer and against its types. */
export async function openCheckout(path) {
  const root = resolve(path);
  const compiler = `${root}/test/support/compile.mjs`;
  if (!existsSync(compiler)) throw new Error(`--against takes a checkout of primmap, and ${root} is not one`);
  if (!existsSync(`${root}/dist`)) throw new Error(`--against takes a built checkout: run "npm run build" in ${root}`);
  return { root, compile: (await import(pathToFileURL(compiler))).compile };
}

/** `suite`, with the checkout running wherever primmap does. */
export function withCheckout(suite, checkout) {
  return {
    ...suite,
    contenders: { ...suite.contenders, against: { ...suite.contenders.primmap, checkout } },
    jobs: suite.jobs.map((job) => (job.only?.includes("primmap") ? { ...job, only: [...job.only, "against"] } : job)),
  };
}
