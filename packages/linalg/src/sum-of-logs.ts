/** The sum of logarithms, with one logarithm for every eight values. They must lie between 1e-38 and 1e38. */
export function sumOfLogs(values: Float64Array): number {
  let sum = 0;
  let product = 1;
  for (let t = 0; t < values.length; t++) {
    product *= values[t];
    if ((t & 7) < 7) continue;
    sum += Math.log(product);
    product = 1;
  }
  return sum + Math.log(product);
}
