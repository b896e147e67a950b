/**
 * The dates of a series of about unit variance, from its smallest absolute value to its largest, with ties by date. Every
 * simulation needs two, so buckets leave little for the sort by insertion to do.
 */
export function orderBySize(series: Float64Array): Int32Array {
  const { length } = series;
  const bucketOf = (value: number): number => Math.floor((length * Math.abs(value)) / (1 + Math.abs(value)));
  const starts = new Int32Array(length + 2);
  for (let t = 0; t < length; t++) starts[bucketOf(series[t]) + 1]++;
  for (let bucket = 1; bucket <= length; bucket++) starts[bucket] += starts[bucket - 1];
  const order = new Int32Array(length);
  for (let t = 0; t < length; t++) order[starts[bucketOf(series[t])]++] = t;
  for (let sorted = 1; sorted < length; sorted++) {
    const date = order[sorted];
    const size = Math.abs(series[date]);
    let place = sorted;
    for (; place > 0 && Math.abs(series[order[place - 1]]) > size; place--) order[place] = order[place - 1];
    order[place] = date;
  }
  return order;
}
