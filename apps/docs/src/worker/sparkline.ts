export const sparklineSize = { width: 200, height: 40 };

export interface Sparkline {
  /** An SVG path, broken where values are missing. */
  path: string;
  least: number;
  greatest: number;
}

/** Keeps the least and the greatest value at each step across, so that no outlier is thinned away. */
export function sparkline(values: Float64Array): Sparkline | undefined {
  const { width, height } = sparklineSize;
  const steps = Math.min(width, values.length);
  const stretches = Array.from({ length: steps }, (_, step) => {
    const [start, end] = [step, step + 1].map((edge) => Math.floor((edge * values.length) / steps));
    let [low, high] = [-1, -1];
    for (let row = start; row < end; row++) {
      if (!Number.isFinite(values[row])) continue;
      if (low < 0 || values[row] < values[low]) low = row;
      if (high < 0 || values[row] > values[high]) high = row;
    }
    return low < 0 ? [] : [Math.min(low, high), Math.max(low, high)];
  });
  const kept = stretches.flat().map((row) => values[row]);
  if (kept.length === 0) return undefined;
  const [least, greatest] = [Math.min(...kept), Math.max(...kept)];
  const point = (row: number): string => {
    const share = greatest > least ? (values[row] - least) / (greatest - least) : 0.5;
    return `${((width * row) / Math.max(values.length - 1, 1)).toFixed(1)},${(height * (1 - share)).toFixed(1)}`;
  };
  const pieces = stretches.map((rows, step) =>
    rows.length === 0 ? "" : `${stretches[step - 1]?.length ? "L" : "M"}${rows.map(point).join("L")}`,
  );
  return { path: pieces.join(""), least, greatest };
}
