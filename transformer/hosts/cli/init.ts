// `primmap init`
import { writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { configPath, nearestConfig } from "../shared/config/tsconfig-path.js";
import { Failure } from "../shared/errors/failure.js";
import { addEntry, ENTRY } from "./add-entry.js";
import { JsonFile } from "./json-file.js";
import { nextSteps } from "./next-steps.js";

const NEW_CONFIG = `{
  "compilerOptions": {
    "target": "ES2022",
    "module": "NodeNext",
    "strict": true,
    "rootDir": "src",
    "outDir": "dist",
    "plugins": [${ENTRY}]
  },
  "include": ["src"]
}
`;

/** A tsconfig and those that it references, leaving out any that compiles nothing itself. */
function projectsOf(root: string): JsonFile[] {
  const paths = new Set([root]);
  const projects: JsonFile[] = [];
  for (const path of paths) {
    const file = new JsonFile(path);
    const { references, files, include } = file.value;
    const referenced = Array.isArray(references) ? references : [];
    for (const reference of referenced) paths.add(configPath(String(reference?.path), dirname(path)));
    const lists = [files, include].filter((list) => Array.isArray(list));
    if (referenced.length === 0 || lists.length === 0 || lists.flat().length > 0) projects.push(file);
  }
  return projects;
}

function editProjects(root: string): void {
  // Every file is read and edited before any is written, so a broken one leaves them all as they were.
  const edits = projectsOf(root).map((file) => ({ file, isChanged: addEntry(file) }));
  for (const { file, isChanged } of edits) {
    if (isChanged) file.save();
    console.log(
      `${relative(".", file.path)}: ${isChanged ? "added the plugin entry" : "has the plugin entry already"}`,
    );
  }
}

export function init(project: string | undefined): number {
  const root = project === undefined ? nearestConfig(".") : configPath(project, ".");
  try {
    if (root !== undefined) editProjects(root);
    else {
      writeFileSync("tsconfig.json", NEW_CONFIG);
      console.log("tsconfig.json: created, to compile src/ into dist/");
    }
  } catch (error) {
    const isFileError = error instanceof Error && "syscall" in error;
    throw isFileError ? new Failure(`error: ${error.message}`) : error;
  }
  const steps = nextSteps(root ?? configPath(undefined, "."));
  console.log(steps.length === 0 ? "Nothing is left to do." : ["Left to do:", ...steps].join("\n  - "));
  return 0;
}
