// Every array is the byte address of 64-bit floats. Every count and stride is in elements.
export { cholesky } from "./cholesky";
export { squareCompanion } from "./companion";
export { convolve } from "./convolve";
export { distanceSlopes, sumDistances } from "./distances";
export { findExtremes } from "./extremes";
export { absorbRows, loadColumns } from "./householder";
export { binnedLogDensity } from "./kernel-density";
export { addProduct } from "./product";
export { compactRows, mirrorUpper, movingSums, pairProducts, scaleRows } from "./rows";
export { substitute } from "./substitute";
export { sumLower } from "./weighted-sum";

/** The first address past the compiler's own tables, aligned to a cache line. */
export function workspaceStart(): usize {
  return (__heap_base + 63) & ~63;
}
export { chainLocalScale, divideByLocalScale } from "./local-scale";
export { recurse } from "./recursion";
export { rowProducts } from "./row-products";
