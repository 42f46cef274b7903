import assert from "node:assert/strict";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";

/** Checks `text` against a file, which is absent for no text. Under `--update`, writes the file first. */
export function assertSnapshot(path, text) {
  if (process.env.PRIMMAP_UPDATE) text === "" ? rmSync(path, { force: true }) : writeFileSync(path, text);
  const expected = existsSync(path) ? readFileSync(path, "utf8") : "";
  assert.equal(text, expected, `${path} differs; if that is meant, run npm run fixtures:update`);
}
