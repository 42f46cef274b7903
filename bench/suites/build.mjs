export default { title: "Build time", script: "bench/build.mjs" };
