// A build of a small project ends before V8's optimizing compiler pays for itself: without it, `primmap build` on
// TypeScript 6 takes 0.6 of the CPU time. NODE_OPTIONS does not take the flag itself.
if (!process.versions.bun && !process.versions.deno) require("node:v8").setFlagsFromString("--no-opt");
