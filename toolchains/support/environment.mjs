// Importing this makes the commands of a test file start faster.
import { fileURLToPath } from "node:url";
import { ENVIRONMENT } from "../../test/support/folder.mjs";

const PRELOAD = fileURLToPath(new URL("no-optimizer.cjs", import.meta.url));

ENVIRONMENT.NODE_OPTIONS = `${ENVIRONMENT.NODE_OPTIONS ?? ""} --require ${JSON.stringify(PRELOAD)}`.trim();
