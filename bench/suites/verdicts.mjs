export default { title: "What the profile says of the real programs", script: "bench/verdicts.mjs" };
