export const CELLS_PER_BANDWIDTH = 4;
/** The kernel is cut off at this many cells, where it has fallen to 1e-11 of its peak. */
export const RADIUS = 28;
/** The nodes that a quintic B-spline covers. */
export const SPLINE_NODES = 6;
/** What the spline weights in assembly/spline.ts sum to. */
const SPLINE_TOTAL = 120;

/**
 * Taps that give exp(-z^2 / 2) when a spline is applied on each side. The two splines blur like a sum of twelve
 * uniform variables, so the taps are an Edgeworth series whose cumulants cancel theirs up to the sixth.
 */
function gaussianTaps(): Float64Array {
  const uniforms = 2 * SPLINE_NODES;
  const variance = CELLS_PER_BANDWIDTH ** 2 - uniforms / 12;
  const fourth = uniforms / 120 / (24 * variance ** 2);
  const sixth = -uniforms / 252 / (720 * variance ** 3);
  const peak = CELLS_PER_BANDWIDTH / Math.sqrt(variance) / SPLINE_TOTAL ** 2;
  return Float64Array.from({ length: RADIUS + 1 }, (_, k) => {
    const square = (k * k) / variance;
    const hermite4 = (square - 6) * square + 3;
    const hermite6 = ((square - 15) * square + 45) * square - 15;
    return peak * Math.exp(-square / 2) * (1 + fourth * hermite4 + sixth * hermite6);
  });
}

export const TAPS: Float64Array = /* @__PURE__ */ gaussianTaps();
