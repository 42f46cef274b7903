// One installation of TypeScript 7, and its process, which starts when it is first needed and ends with ours.
import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Api from "./api.js";
import { tscCommand, withReadablePipes } from "./internals.js";

const READS = ["readFile", "fileExists", "directoryExists", "realpath", "getAccessibleEntries"] as const;

/** Told of each look at the disk, just before the compiler takes it. */
export type Observer = (read: (typeof READS)[number], path: string) => void;

export class Connection {
  readonly load: (entry: string) => object;
  readonly sync: Api.SyncModule;
  private readonly script: string;
  private started: Api.Session | undefined;
  private observer: Observer | undefined;
  private twin: Connection | undefined;

  /** `manifest` is the path of the package's package.json. */
  constructor(
    private readonly manifest: string,
    private readonly plain?: { readonly environment: Record<string, string> },
  ) {
    const from = createRequire(manifest);
    const { name, bin } = from(manifest);
    this.load = (entry) => from(`${name}/${entry}`);
    this.sync = this.load("sync") as Api.SyncModule;
    this.script = join(manifest, "..", bin.tsc);
  }

  /** The command and arguments that run `tsc` with `args`. */
  tsc(args: readonly string[]): [string, string[]] {
    const [command, ...first] = tscCommand(this.script);
    return [command, [...first, ...args]];
  }

  get session(): Api.Session {
    this.started ??= withReadablePipes(() => this.start());
    return this.started;
  }

  /**
   * One with a process of its own, which loads a program in half the time since it tells no observer. `environment` has
   * defaults for that process, if this call is the first.
   */
  unobserved(environment: Record<string, string> = {}): Connection {
    this.twin ??= new Connection(this.manifest, { environment });
    return this.twin;
  }

  observing<Result>(observer: Observer | undefined, act: () => Result): Result {
    const outer = this.observer;
    this.observer = observer;
    try {
      return act();
    } finally {
      this.observer = outer;
    }
  }

  private start(): Api.Session {
    const { useOS } = (this.load("fs") as { serverFS: { useOS: symbol } }).serverFS;
    const fs: Record<string, unknown> = { stat: useOS, writeFile: useOS, removeFile: useOS };
    for (const read of READS) {
      fs[read] = (path: string): symbol => {
        this.observer?.(read, path);
        return useOS;
      };
    }
    // The API takes no environment, and passes on ours.
    const added = Object.entries(this.plain?.environment ?? {}).filter(([name]) => process.env[name] === undefined);
    Object.assign(process.env, Object.fromEntries(added));
    try {
      return new this.sync.API({ cwd: process.cwd(), fs: this.plain ? undefined : fs });
    } finally {
      for (const [name] of added) delete process.env[name];
    }
  }
}
