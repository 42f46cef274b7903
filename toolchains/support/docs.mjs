// Reads code blocks from the docs, so that what they show is what is tested.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

export function readDoc(name) {
  return readFileSync(new URL(`../../docs/${name}`, import.meta.url), "utf8").replaceAll("\r\n", "\n");
}

/** The blocks whose info string is a language and `key=value`. */
export function blocksOf(markdown, key) {
  const pattern = new RegExp(`^\`\`\`(\\w+) ${key}="?([^"\\n]+)"?\\n([\\s\\S]*?)^\`\`\`$`, "gm");
  return [...markdown.matchAll(pattern)].map(([, language, value, text]) => ({ language, value, text }));
}

const RECIPES = ["setup", "explain", "runners", "bundlers", "frameworks", "test-runners", "standalone", "libraries"];

/** A section of one of those pages: the packages that it installs, its other commands, and its files by title. */
export function recipe(heading) {
  const section = RECIPES.flatMap((page) => readDoc(`${page}.md`).split(/^#+ /m)).find((text) =>
    text.startsWith(`${heading}\n`),
  );
  assert.ok(section, `No page of recipes has a section "${heading}"`);
  const { commands = "", ...files } = Object.fromEntries(blocksOf(section, "title").map((b) => [b.value, b.text]));
  const lines = commands.split("\n").filter(Boolean);
  const installs = lines.filter((line) => line.startsWith("npm install"));
  return {
    packages: installs.flatMap((line) => line.split(" ").slice(2)).filter((word) => !/^(-D|primmap)$/.test(word)),
    commands: lines.filter((line) => !installs.includes(line)),
    files,
  };
}
