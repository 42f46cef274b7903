import { execSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { machine } from "./nodes.mjs";

const PAGE = "docs/performance.md";

function replaceSection(page, name, text) {
  const section = new RegExp(`(<!-- bench:${name} -->\n)[^]*?(<!-- end -->)`);
  if (!section.test(page)) throw new Error(`${PAGE} has no <!-- bench:${name} --> section`);
  return page.replace(section, (_, start, end) => `${start}${text.trim()}\n${end}`);
}

/** Puts a suite's results in its section of the page, and draws its chart if it has one. */
export function publish(suite, markdown, runs) {
  const page = replaceSection(readFileSync(PAGE, "utf8"), "machine", `Machine: ${machine()}.`);
  writeFileSync(PAGE, replaceSection(page, suite.name, markdown));
  execSync(`npx biome format --write ${PAGE}`, { stdio: "ignore" });
  if (suite.chart !== undefined) writeFileSync(`docs/${suite.name}.svg`, suite.chart(runs));
}
