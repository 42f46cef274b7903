export default { title: "Build time and bundle size", script: "bench/build.mjs" };
