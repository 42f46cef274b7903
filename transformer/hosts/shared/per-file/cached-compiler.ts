// The file compiler for hosts that start a program: while nothing has changed, it answers from disk and loads no
// compiler.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers";
import { threadId } from "node:worker_threads";
import type { Output } from "../emit/emit-module.js";
import { findUp } from "../files/find-up.js";
import { hasChanged, type Input, Inputs } from "../files/inputs.js";
import { RELEASE } from "../installation/release.js";
import type { Compiled, FileCompiler } from "./file-compiler.js";

/** Loads that follow each other this closely are one import graph, for which the inputs are checked once. */
const SAME_GRAPH_NANOSECONDS = 50_000_000n;

/** A test may replace the clocks. */
const now = process.hrtime.bigint;

interface Stored {
  readonly inputs: readonly Input[];
  readonly results: readonly [string, unknown][];
}

export class CachedCompiler {
  /** Whether the compiler is at work. Its own modules pass through a host's hooks too. */
  isBusy = false;
  private readonly path: string | undefined;
  private readonly compilers = new Map<string, FileCompiler>();
  private inputs = new Inputs();
  private results = new Map<string, unknown>();
  private lastUsed = now();
  private isSaved = true;

  /**
   * Each program has one cache file, so programs that run side by side do not undo each other's. `tsconfig` is the
   * absolute path of the one that the runner was told to use, if any.
   */
  constructor(
    private readonly root: string,
    program: string,
    private readonly tsconfig: string | undefined,
  ) {
    const installed = findUp(root, ["node_modules"]);
    const name = createHash("sha256").update(JSON.stringify([RELEASE, __dirname, root, program, tsconfig]));
    this.path = installed && join(installed, ".cache", "primmap", `${name.digest("hex").slice(0, 16)}.json`);
    this.restore();
    process.on("exit", () => this.save());
  }

  compile(path: string, output: Output): Compiled {
    return this.remember("compile", path, output, (compiler) => compiler.compile(path));
  }

  dependenciesOf(path: string, output: Output): string[] {
    return this.remember("dependencies", path, output, (compiler) => compiler.dependenciesOf(path));
  }

  filesBeside(path: string, output: Output): string[] {
    return this.remember("beside", path, output, (compiler) => compiler.filesBeside(path));
  }

  /** Starts afresh if anything has changed. */
  refresh(): void {
    if (this.inputs.all.some(hasChanged)) {
      this.inputs = new Inputs();
      this.results = new Map();
      this.compilers.clear();
    }
    this.lastUsed = now();
  }

  private remember<Result>(what: string, path: string, output: Output, ask: (from: FileCompiler) => Result): Result {
    const own = this.inputs.find("text", path);
    if (now() - this.lastUsed > SAME_GRAPH_NANOSECONDS || (own !== undefined && hasChanged(own))) this.refresh();
    const key = JSON.stringify([what, path, output]);
    this.isBusy = true;
    try {
      if (this.results.has(key)) return (this.results.get(key) ?? undefined) as Result;
      const compiler = this.compilerFor(output);
      // The cause of a failure may be no input, such as a compiler that is not installed.
      const isSound = !(compiler.compile(path) instanceof Error);
      const result = ask(compiler);
      if (isSound) this.keep(key, result);
      return result;
    } finally {
      this.isBusy = false;
      this.lastUsed = now();
    }
  }

  private compilerFor(output: Output): FileCompiler {
    const key = JSON.stringify(output);
    if (!this.compilers.has(key)) {
      const { FileCompiler }: typeof import("./file-compiler.js") = require("./file-compiler.js");
      this.inputs.note("text", __filename);
      const { root, tsconfig, inputs: observer } = this;
      this.compilers.set(key, new FileCompiler({ root, tsconfig, output, isConfigOptional: true, observer }));
    }
    return this.compilers.get(key)!;
  }

  private keep(key: string, result: unknown): void {
    this.results.set(key, result);
    // A server is stopped by a signal, and never reaches its exit handlers.
    if (this.isSaved) setImmediate(() => this.save()).unref();
    this.isSaved = false;
  }

  private restore(): void {
    if (this.path === undefined) return;
    try {
      const { inputs, results }: Stored = JSON.parse(readFileSync(this.path, "utf8"));
      for (const input of inputs) this.inputs.add(input);
      this.results = new Map(results);
    } catch {
      // A missing or damaged cache is an empty one.
    }
    this.refresh();
  }

  private save(): void {
    if (this.isSaved || this.path === undefined) return;
    this.isSaved = true;
    const stored: Stored = { inputs: this.inputs.sufficient, results: [...this.results] };
    const draft = `${this.path}.${process.pid}.${threadId}`;
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      writeFileSync(draft, JSON.stringify(stored));
      renameSync(draft, this.path);
    } catch {
      // On a read-only disk the program runs all the same, and compiles again the next time.
    }
  }
}
