// What a compilation asked of the file system. While the answers stand, so does its result. It needs no compiler.
import { readdirSync, statSync } from "node:fs";
import { realPath, SCRIPT } from "./paths.js";

const ASK = {
  /** Changes whenever a file's text does. */
  text(path: string): string {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats === undefined ? "" : `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
  },
  type(path: string): string {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats === undefined ? "" : stats.isDirectory() ? "folder" : "file";
  },
  target: realPath,
  /** What a tsconfig's `include` can find in a folder. The names of folders end in a slash. */
  listing(path: string): string {
    return readdirSync(path, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
      .map((entry) => {
        const isFolder = entry.isSymbolicLink()
          ? ask("type", `${path}/${entry.name}`) === "folder"
          : entry.isDirectory();
        return entry.name + (isFolder ? "/" : "");
      })
      .filter((name) => name.endsWith("/") || SCRIPT.test(name))
      .join("\n");
  },
};

type Question = keyof typeof ASK;

export type Input = readonly [question: Question, path: string, answer: string];

/** As for the compiler, what cannot be read is not there. */
function ask(question: Question, path: string): string {
  try {
    return ASK[question](path);
  } catch {
    return "";
  }
}

export function hasChanged([question, path, answer]: Input): boolean {
  return ask(question, path) !== answer;
}

export class Inputs {
  private readonly known = new Map<string, Input>();

  /** `observer` is told of every input too, and never forgets one. */
  constructor(private readonly observer?: Inputs) {}

  get all(): Input[] {
    return [...this.known.values()];
  }

  /** Enough of them to see any change: a file that keeps its text is still a file. */
  get sufficient(): Input[] {
    return this.all.filter(
      ([question, path, answer]) => question !== "type" || answer !== "file" || !this.find("text", path)?.[2],
    );
  }

  find(question: Question, path: string): Input | undefined {
    return this.known.get(question + path);
  }

  /** The first answer to a question. Call it before reading, so that a change during the read is seen later. */
  note(question: Question, path: string): string {
    return (this.find(question, path) ?? this.add([question, path, ask(question, path)]))[2];
  }

  add(input: Input): Input {
    const [question, path] = input;
    if (this.find(question, path) === undefined) this.known.set(question + path, input);
    this.observer?.add(input);
    return input;
  }

  forget([question, path]: Input): void {
    this.known.delete(question + path);
  }
}
