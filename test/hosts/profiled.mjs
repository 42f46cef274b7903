// Runs `primmap profile` on whole programs. A line that ends in a comment is a site that a test asks about.
import assert from "node:assert/strict";
import { Folder } from "../support/folder.mjs";
import { PRIMMAP } from "../support/linked.mjs";

export const PROFILE = `${PRIMMAP} profile --json found.json --`;

export function profiled(files, command = "node main.js", folder = new Folder()) {
  folder.write(files);
  const { status, output } = folder.run(`${PROFILE} ${command}`);
  const findings = JSON.parse(folder.read("found.json"));
  const at = (mark, file = "main.js") => {
    const line = files[file].split("\n").findIndex((text) => text.endsWith(`// ${mark}`)) + 1;
    const found = findings.filter((each) => each.file === file && each.line === line);
    assert.equal(found.length, 1, `${mark}\n${output}`);
    return found[0];
  };
  return { folder, status, output, findings, at };
}
