export const LAYERS = 256;

/** Where the tail begins, and the area of each layer under exp(-x²/2) (Marsaglia and Tsang, 2000). */
export const TAIL_START = 3.654152885361009;
const LAYER_AREA = 0.004928673233974655;

let edges: Float64Array | undefined;

/** The right edge of each layer from the base up, and a final zero. The base is widened to hold the tail's area. */
export function layerEdges(): Float64Array {
  edges ??= buildEdges();
  return edges;
}

function buildEdges(): Float64Array {
  const x = new Float64Array(LAYERS + 1);
  x[0] = LAYER_AREA / bell(TAIL_START);
  x[1] = TAIL_START;
  for (let i = 2; i < LAYERS; i++) x[i] = Math.sqrt(-2 * Math.log(LAYER_AREA / x[i - 1] + bell(x[i - 1])));
  return x;
}

/** The normal density without its constant. */
export function bell(x: number): number {
  return Math.exp(-0.5 * x * x);
}
