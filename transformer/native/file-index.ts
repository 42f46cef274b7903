// What can be told of a program's files from their text. Fetching each one's tree would cost as much as parsing them.
import { ts } from "../compiler.js";
import type * as Api from "./api.js";
import { readDecoded } from "./decoding.js";
import { sendAll } from "./questions.js";

/** Finds every module specifier, and some strings that are none. It looks ahead, so a false one hides no other. */
const SPECIFIER =
  /\b(?:from|import(?:\s*\.\s*\w+)?|require)(?=(?:[\s(]|\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/.*[\r\n\u2028\u2029])*(["'`])(.*?)(?:\1|(\\)))/g;

/** Stands for the target of an import that cannot be followed. */
const ANY_FILE = "";

export class FileIndex {
  /** By name. The default libraries are left out, since they are large and nothing reads them. */
  readonly files = new Map<string, { readonly isFromExternalLibrary: boolean }>();
  /** The texts that the compiler must be given in place of the files on disk, by name. */
  readonly recoded: Record<string, string> = {};
  private readonly texts = new Map<string, string>();
  private importers: Map<string, string[]> | undefined;

  constructor(
    private readonly session: Api.Session,
    private readonly program: Api.Program,
  ) {
    const names = program.getSourceFileNames();
    const requests = names.map((name) => program.getSourceFileMetadata.gen(name));
    for (const [index, metadata] of sendAll(session, requests).entries()) {
      if (metadata.isDefaultLibrary) continue;
      const name = names[index];
      const { text, isExact } = readDecoded(name) ?? { text: program.getSourceFile(name)!.text, isExact: true };
      this.files.set(name, metadata);
      this.texts.set(name, text);
      if (!isExact) this.recoded[name] = text;
    }
  }

  textOf(name: string): string {
    return this.texts.get(name)!;
  }

  /** It may name more files than import this one. */
  importersOf(name: string): string[] {
    this.importers ??= this.findImporters();
    return [name, ANY_FILE].flatMap((each) => this.importers!.get(each) ?? []);
  }

  private findImporters(): Map<string, string[]> {
    const { program } = this;
    const importers = new Map<string, string[]>();
    const add = (imported: string, importer: string): void => {
      if (!importers.get(imported)?.push(importer)) importers.set(imported, [importer]);
    };
    const modes = [ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS, ts.ModuleKind.None];
    const asked: { importer: string; request: ReturnType<typeof program.getResolvedModule.gen> }[] = [];
    for (const importer of this.files.keys()) {
      for (const [, , specifier, backslash] of this.textOf(importer).matchAll(SPECIFIER)) {
        if (backslash !== undefined) add(ANY_FILE, importer);
        for (const mode of modes)
          asked.push({ importer, request: program.getResolvedModule.gen(importer, specifier, mode) });
      }
    }
    const requests = asked.map(({ request }) => request);
    for (const [index, resolved] of sendAll(this.session, requests).entries()) {
      const path = resolved?.resolvedFileName;
      if (!path) continue;
      // Another file may stand for it: the first copy of a package, or the source of a referenced project's output.
      const isItself = this.files.get(path)?.isFromExternalLibrary === false;
      add(isItself ? path : (program.getSourceFile(path)?.fileName ?? ANY_FILE), asked[index].importer);
    }
    return importers;
  }
}
