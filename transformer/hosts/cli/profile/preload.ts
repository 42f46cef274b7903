// Node loads this ahead of the program, in each process and worker, and so does Deno. It imports nothing, since a
// process with restricted permissions may read this file and no other.

// Deno would ask for leave even to read the environment.
if (process.versions.deno === undefined && process.versions.bun === undefined) {
  try {
    const folder = process.env.PRIMMAP_PROFILE;
    if (folder !== undefined && process.permission?.has("fs.write", folder) !== false) {
      (require("./recorder/saving.js") as typeof import("./recorder/saving.js")).recordTo(folder);
    }
  } catch {
    // The program runs without the recorder, and the report does not list it among those that it saw.
  }
}
