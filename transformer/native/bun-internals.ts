// The API reads the compiler's output through the file descriptors of a child's pipes, which Bun does not expose.
// So under Bun it is handed a child whose pipes are named ones. On Windows it uses those by itself.
import childProcess from "node:child_process";
import { closeSync, constants, mkdtempSync, openSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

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

/** Calls `start`, which starts the compiler's process. */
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
