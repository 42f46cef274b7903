// `primmap/bun`, for `bun --preload`.
import { Code } from "../../diagnostics.js";
import { failure } from "../shared/errors/failure.js";
import { registerPlugin } from "./plugin.js";

if (process.versions.bun === undefined) {
  const message = "primmap/bun is for Bun. In Node, import primmap/register.";
  throw failure({ code: Code.unsupportedRuntime, message });
}
registerPlugin();
