// What TypeScript 7's package does not promise: where its executable is, and how its API opens pipes.
import childProcess from "node:child_process";
import fs, { closeSync, constants, mkdtempSync, openSync, rmSync } from "node:fs";
import nodeModule from "node:module";
import { tmpdir } from "node:os";
import nodePath, { join } from "node:path";
import url from "node:url";

/**
 * The command and first arguments that run `tsc`. Before Node 22.15, and on Windows, the package's `script` starts the
 * compiler as a child of its own, which ending the script would not end.
 */
export function tscCommand(script: string): readonly [string, ...string[]] {
  try {
    return [require(join(script, "../../lib/getExePath.js")).default({ fs, module: nodeModule, path: nodePath, url })];
  } catch {
    // The script finds the compiler in its own way, or says why it cannot.
    return [process.execPath, script];
  }
}

/** The ends to read from and to write to. Opening either alone would wait for the other. */
function openPipe(path: string): [number, number] {
  const both = openSync(path, constants.O_RDWR);
  const ends: [number, number] = [openSync(path, "r"), openSync(path, "w")];
  closeSync(both);
  return ends;
}

function streamOver(fd: number): object {
  return { _handle: { fd }, pause(): void {}, unref(): void {}, destroy: () => closeSync(fd) };
}

function spawnOverNamedPipes(spawn: typeof childProcess.spawn, command: string, args: string[]): object {
  const folder = mkdtempSync(join(tmpdir(), "primmap-"));
  try {
    const paths = ["in", "out"].map((name) => join(folder, name));
    childProcess.execFileSync("mkfifo", paths);
    const [[input, toChild], [fromChild, output]] = paths.map(openPipe);
    const child = spawn(command, args, { stdio: [input, output, "inherit"] });
    for (const theirs of [input, output]) closeSync(theirs);
    const [stdin, stdout] = [toChild, fromChild].map(streamOver);
    return { stdin, stdout, kill: () => child.kill(), unref: () => child.unref() };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Calls `start`, which starts the compiler's process. The API reads its output through the file descriptors of a child's
 * pipes, which Bun does not expose. So under Bun it is handed a child whose pipes are named ones, as on Windows.
 */
export function withReadablePipes<Result>(start: () => Result): Result {
  if (process.versions.bun === undefined || process.platform === "win32") return start();
  const { spawn } = childProcess;
  Object.assign(childProcess, {
    spawn: (command: string, args: string[]) => spawnOverNamedPipes(spawn, command, args),
  });
  try {
    return start();
  } finally {
    Object.assign(childProcess, { spawn });
  }
}
