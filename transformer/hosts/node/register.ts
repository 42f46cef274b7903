// `primmap/register`, for `node --import`.
import { Code } from "../../diagnostics.js";
import { failure } from "../shared/errors/failure.js";
import { registerHooks } from "./hooks.js";

const [major, minor] = process.versions.node.split(".").map(Number);

if (process.versions.bun !== undefined) {
  const message = "primmap/register is for Node. In Bun, preload primmap/bun.";
  throw failure({ code: Code.unsupportedRuntime, message });
}
if (major < 24 && !(major === 22 && minor >= 18)) {
  const message = `primmap/register needs Node 22.18 or a later 22, or Node 24 or later, but this is ${process.versions.node}. Upgrade Node, or run the output of primmap build.`;
  throw failure({ code: Code.unsupportedRuntime, message });
}
registerHooks();
