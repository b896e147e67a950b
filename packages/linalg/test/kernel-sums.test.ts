import { describe, expect, it } from "vitest";
import { convolve, kernelLogDensity } from "../src/internal";
import { workspace } from "../src/workspace.js";
import { largestGap, normals } from "./support.js";

function exact(points: Float64Array, bandwidth: number): { value: number; gradient: Float64Array } {
  const gradient = new Float64Array(points.length);
  let value = 0;
  for (const [t, point] of points.entries()) {
    const distances = points.map((centre) => (point - centre) / bandwidth);
    const kernels = distances.map((z) => Math.exp((-z * z) / 2));
    const total = kernels.reduce((sum, kernel) => sum + kernel);
    value += Math.log(total / (points.length * bandwidth * Math.sqrt(2 * Math.PI)));
    for (let s = 0; s < points.length; s++) {
      const pull = (distances[s] * kernels[s]) / (total * bandwidth);
      gradient[t] -= pull;
      gradient[s] += pull;
    }
  }
  return { value, gradient };
}

const sample = normals(173);
const denominators = normals(173, 2);

describe("kernelLogDensity", () => {
  describe.each([
    ["one point", Float64Array.of(0.37)],
    ["normal points", sample],
    ["many points", normals(1500)],
    ["Cauchy points", sample.map((value, t) => value / denominators[t])],
    ["ties", sample.map(Math.round)],
    ["outliers", Float64Array.of(...sample, 4.5, 9, 9.1, -30)],
    ["distant outliers", Float64Array.of(1e4, ...sample, -1e15, 1e4 + 0.3, 1e300)],
    ["a distant centre", sample.map((value) => value + 1e12)],
  ])("of %s", (_, points) => {
    it.each([0.1, 0.38, 2])("matches the double loop at bandwidth %d", (bandwidth) => {
      const expected = exact(points, bandwidth);
      const gradient = new Float64Array(points.length);
      workspace(1).heap.fill(Number.NaN);
      const value = kernelLogDensity(points, bandwidth, gradient);
      expect(Math.abs(value - expected.value) / points.length).toBeLessThan(1e-6);
      expect(largestGap(gradient, expected.gradient) * bandwidth).toBeLessThan(1e-5);
      expect(kernelLogDensity(points, bandwidth)).toBe(value);
    });
  });

  it.each([9, 5000])("has the gradient of its own value, with an outlier at %d", (outlier) => {
    const points = Float64Array.of(...normals(30), 0, outlier);
    const gradient = new Float64Array(points.length);
    kernelLogDensity(points, 0.4, gradient);
    const moved = (t: number, step: number) => kernelLogDensity(points.with(t, points[t] + step), 0.4);
    const differences = points.map((_, t) => (moved(t, 1e-5) - moved(t, -1e-5)) / 2e-5);
    expect(largestGap(gradient, differences)).toBeLessThan(1e-8);
  });

  it("does not jump when an outlier moves off the shared grid", () => {
    const at = (outlier: number) => kernelLogDensity(Float64Array.of(...sample, outlier), 0.5);
    expect(at(1e6)).toBeCloseTo(at(20), 10);
  });

  it("is NaN for a bad point or bandwidth", () => {
    const gradient = new Float64Array(3);
    for (const bad of [Number.NaN, Number.POSITIVE_INFINITY]) {
      for (const t of [0, 1, 2]) expect(kernelLogDensity(normals(3).with(t, bad), 1, gradient)).toBeNaN();
    }
    expect(gradient.every(Number.isNaN)).toBe(true);
    for (const bandwidth of [0, -1, Number.NaN]) expect(kernelLogDensity(sample, bandwidth)).toBeNaN();
  });
});

describe("convolve", () => {
  it.each([0, 1, 7, 8, 9, 173])("matches a plain loop on %i points, in place too", (length) => {
    for (const count of [1, 2, 9, 40, 400]) {
      const signal = normals(length);
      const taps = normals(count, 2);
      const expected = signal.map((_, t) =>
        signal.reduce((sum, value, s) => sum + value * (taps[Math.abs(s - t)] ?? 0), 0),
      );
      workspace(1).heap.fill(Number.NaN);
      expect(largestGap(convolve(signal, taps), expected)).toBeLessThan(1e-12);
      convolve(signal, taps, signal);
      expect(largestGap(signal, expected)).toBeLessThan(1e-12);
    }
  });
});
