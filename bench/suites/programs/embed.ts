// umap-js: find each point's neighbours, and build the sparse graph that an embedding starts from.
import { fold, fraction } from "./input.js";
import { firstRunKeeping, type Rows } from "./tools.js";

export function run(dependency: string): Promise<Rows> {
  Object.assign(globalThis, { levenbergMarquardt: require(dependency) });
  const { UMAP } = require("./umap-js/dist/umap.js");
  const points = Array.from({ length: 3000 }, () => Array.from({ length: 8 }, fraction));
  return firstRunKeeping((keep) => {
    const umap = new UMAP({ random: fraction });
    umap.initializeFit(points);
    keep.push(umap, points);
    const { head, tail, epochsPerSample } = umap.optimizationState;
    return [head, tail, epochsPerSample.map((epochs: number) => epochs * 1e6)].flat().reduce(fold, 0);
  });
}
