import { statSync } from "node:fs";
import { type TS, ts } from "../../../compiler.js";

function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats === undefined ? "" : `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
}

/** The parsed files of one project, each kept until it changes on disk. */
export class Sources {
  private readonly parsed = new Map<string, { readonly stamp: string; readonly file: TS.SourceFile | undefined }>();

  createHost(options: TS.CompilerOptions): TS.CompilerHost {
    const host = ts.createCompilerHost(options);
    const { getSourceFile } = host;
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
    host.getSourceFile = (path, ...rest) => {
      if (!this.parsed.has(path)) this.parsed.set(path, { stamp: stampOf(path), file: getSourceFile(path, ...rest) });
      return this.parsed.get(path)!.file;
    };
    return host;
  }

  hasChanged(path: string): boolean {
    const known = this.parsed.get(path);
    return known !== undefined && known.stamp !== stampOf(path);
  }

  /** Forgets the files that have changed, and returns whether there were any. */
  dropChanged(): boolean {
    const changed = [...this.parsed.keys()].filter((path) => this.hasChanged(path));
    for (const path of changed) this.parsed.delete(path);
    return changed.length > 0;
  }
}
