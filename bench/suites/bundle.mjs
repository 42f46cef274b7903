export default { title: "Bundle size, and the speed of a map that stands alone", script: "bench/bundle.mjs" };
