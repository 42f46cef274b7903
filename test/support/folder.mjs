// A temporary folder to write files and run commands in. Its path has a space and an accent, as people's do.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

/** The environment without what `npm run` adds, so that a command cannot fall back on the checkout's tools. */
export const ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache))/.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith(join("node_modules", ".bin")))
    .join(delimiter),
  NO_COLOR: "1",
  DO_NOT_TRACK: "1",
  NEXT_IGNORE_INCORRECT_LOCKFILE: "1",
  NEXT_TELEMETRY_DISABLED: "1",
};

const temporary = [];
process.on("exit", () => {
  for (const path of temporary) rmSync(path, { recursive: true, force: true });
});

/** Calls `check` until it stops throwing, and throws its last error if it never does. */
export async function eventually(check) {
  for (const deadline = Date.now() + 60_000; ; await sleep(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export class Folder {
  /** The folders inside this one that a command is looked for in first. */
  binaries = ["node_modules/.bin"];

  constructor(name = "my café") {
    temporary.push(realpathSync(mkdtempSync(join(tmpdir(), "primmap-"))));
    this.path = join(temporary.at(-1), name);
    mkdirSync(this.path);
  }

  /** `files` maps a path to text, bytes, an object to write as JSON, or null to remove it. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.path, name);
      mkdirSync(dirname(path), { recursive: true });
      const isRaw = typeof content === "string" || Buffer.isBuffer(content);
      if (content === null) rmSync(path, { recursive: true, force: true });
      else writeFileSync(path, isRaw ? content : JSON.stringify(content, null, 2));
    }
    return this;
  }

  /** Replaces everything but what is installed with `files`. */
  reset(files) {
    const old = readdirSync(this.path).filter((name) => !/^(node_modules|package\.json)$/.test(name));
    // Vite takes the lock of an earlier test's watcher for a live one, until the system has reaped that process.
    return this.write(Object.fromEntries([...old, "node_modules/.vite"].map((name) => [name, null]))).write(files);
  }

  read(name, encoding = "utf8") {
    return readFileSync(join(this.path, name), encoding);
  }

  has(name) {
    return existsSync(join(this.path, name));
  }

  list(name) {
    return readdirSync(join(this.path, name), { recursive: true }).sort();
  }

  /** `npx` is left out of a command, which saves its start-up and keeps it from fetching anything. */
  #shell(command) {
    const PATH = [...this.binaries.map((name) => join(this.path, name)), ENVIRONMENT.PATH].join(delimiter);
    return [command.replace(/^npx /, ""), { cwd: this.path, shell: true, env: { ...ENVIRONMENT, PATH } }];
  }

  /** Returns the exit code, and both output streams as one text. */
  run(command) {
    const [line, options] = this.#shell(command);
    const { status, stdout, stderr } = spawnSync(line, { ...options, timeout: 900_000, maxBuffer: 1 << 26 });
    return { status, output: stripVTControlCharacters(`${stdout}${stderr}`) };
  }

  ok(command) {
    const { status, output } = this.run(command);
    assert.equal(status, 0, `${command}\n${output}`);
    return output;
  }

  /** Asserts that a command fails with output that matches `pattern`, and returns the output. */
  fails(command, pattern) {
    const { status, output } = this.run(command);
    assert.notEqual(status, 0, `${command} succeeded\n${output}`);
    assert.match(output, pattern);
    return output;
  }

  /** Runs `use` while a command runs. It is given a function that waits for the command to print something new. */
  async during(command, use) {
    const [line, options] = this.#shell(command);
    const child = spawn(line, { ...options, detached: true });
    const closed = new Promise((resolve) => child.on("close", resolve));
    let output = "";
    let seen = 0;
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => {
        output += text;
      });
    }
    const printed = async (pattern) => {
      const unseen = () => stripVTControlCharacters(output).slice(seen);
      await eventually(() => assert.match(unseen(), pattern));
      const match = pattern.exec(unseen());
      seen += match.index + match[0].length;
      return match;
    };
    try {
      await use(printed);
    } catch (error) {
      error.message += `\n${command} printed:\n${output}`;
      throw error;
    } finally {
      if (child.exitCode === null) process.kill(-child.pid, "SIGKILL");
      await closed;
    }
  }
}
