/** The largest absolute value among `count` entries, `stride` apart, from `start` on. NaN if any is. */
export function largestEntry(data: ArrayLike<number>, start: number, count: number, stride: number): number {
  let largest = 0;
  for (let i = 0; i < count; i++) largest = Math.max(largest, Math.abs(data[start + i * stride]));
  return largest;
}

/** The Euclidean norm of such entries, free of overflow and underflow in their squares. */
export function norm(data: ArrayLike<number>, start: number, count: number, stride: number): number {
  const largest = largestEntry(data, start, count, stride);
  if (largest === 0) return 0;
  let sum = 0;
  for (let i = 0; i < count; i++) sum += (data[start + i * stride] / largest) ** 2;
  return largest * Math.sqrt(sum);
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The power of two that brings a magnitude close to one. Multiplying by it rounds nothing. */
export function unitScale(magnitude: number): number {
  bits.setFloat64(0, magnitude);
  const exponent = Math.min(Math.max(bits.getUint32(0) >>> 20, 1), 2045);
  bits.setUint32(0, (2046 - exponent) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}
