import { multiplyVector } from "@shockwise/linalg";
import type { Deviance } from "./deviance";
import type { Channel, Effect } from "./effect-channels";
import { zerosByGroup } from "./rows";
import { choiceLogVariance } from "./structural";

interface Sums {
  sum: number;
  bySlope: ArrayLike<number>;
  bySpread: ArrayLike<number>;
}

/**
 * The average effect of each regressor on the probability, and its gradient, with each row's standardised first-stage
 * error held fixed. For a 0/1 column it is the change from 0 to 1, and for a level that from the base.
 */
export function averagePartialEffects(
  deviance: Deviance,
  effects: Iterable<Effect>,
  x: Float64Array,
): { value: number; gradient: Float64Array }[] {
  const { at, link, design, index, errors, precision1, precision2 } = deviance;
  const rows = index.length;
  const control = x[at.control];
  const slopes = multiplyVector(design.mean.toOriginal, x.subarray(0, at.control));
  const logVariance = choiceLogVariance(deviance, x);
  const onVariance = ({ inVariance }: Channel): number => (inVariance < 0 ? 0 : logVariance[inVariance]);
  const [densities, by] = [new Float64Array(rows), zerosByGroup(rows)];
  const weightOf = (i: number): number => (design.weights ? design.weights[i] : 1);
  deviance.place(x);
  for (let i = 0; i < rows; i++) densities[i] = weightOf(i) * link.density(index[i] + control * errors[i]);

  /** Takes a row's derivatives with respect to its index over sigma1, to 1 / sigma1 apart from that, and to rho q e2. */
  const record = (i: number, byIndex: number, byPrecision: number, byShift: number): void => {
    by.index[i] = byIndex * precision1[i];
    by.variance1[i] = -(byIndex * index[i] + byPrecision * precision1[i]) / 2;
    by.control[i] = byShift * errors[i];
    by.mean[i] = -byShift * control * precision2[i];
    by.variance2[i] = (-byShift * control * errors[i]) / 2;
  };

  // Each of these two sums an effect, and its derivatives with respect to the two coefficients of each channel.
  const switched = (channels: Channel[]): Sums => {
    const [bySlope, bySpread] = [0, 1].map(() => new Float64Array(channels.length));
    let sum = 0;
    for (let i = 0; i < rows; i++) {
      let [byIndex, byPrecision, byShift] = [0, 0, 0];
      for (let state = 0; state < 2; state++) {
        const change = (c: number): number => (c === 0 ? state : 0) - channels[c].values[i];
        let [shift, spread] = [0, 0];
        for (let c = 0; c < channels.length; c++) {
          shift += change(c) * slopes[channels[c].place];
          spread += change(c) * onVariance(channels[c]);
        }
        const stretch = spread === 0 ? 1 : Math.exp(-spread / 2);
        const moved = (index[i] + shift * precision1[i]) * stretch;
        const weight = (2 * state - 1) * weightOf(i);
        const density = weight * link.density(moved + control * errors[i]);
        sum += weight * link.cdf(moved + control * errors[i]);
        byIndex += density * stretch;
        byPrecision += density * stretch * shift;
        byShift += density;
        for (let c = 0; c < channels.length; c++) {
          bySlope[c] += change(c) * density * stretch * precision1[i];
          bySpread[c] -= (change(c) * density * moved) / 2;
        }
      }
      record(i, byIndex, byPrecision, byShift);
    }
    return { sum, bySlope, bySpread };
  };
  const nudged = ([channel]: Channel[]): Sums => {
    const [slope, spread] = [slopes[channel.place], onVariance(channel)];
    let bySlope = 0;
    let bySpread = 0;
    for (let i = 0; i < rows; i++) {
      const density = densities[i] * channel.values[i];
      const rate = slope * precision1[i] - (spread * index[i]) / 2;
      const byShift = density * link.logDensitySlope(index[i] + control * errors[i]) * rate;
      bySlope += density * precision1[i];
      bySpread -= (density * index[i]) / 2;
      record(i, byShift - (density * spread) / 2, density * slope, byShift);
    }
    return { sum: bySlope * slope + bySpread * spread, bySlope: [bySlope], bySpread: [bySpread] };
  };

  const part = new Float64Array(at.end);
  const [ofMean, ofVariance] = [design.mean.toOriginal, design.variance.toOriginal];
  return Array.from(effects, (effect) => {
    const gradient = new Float64Array(at.end);
    let value = 0;
    for (const channels of "dummies" in effect ? [effect.dummies] : effect.channels.map((channel) => [channel])) {
      const { sum, bySlope, bySpread } = ("dummies" in effect ? switched : nudged)(channels);
      deviance.pullBack(by, part);
      channels.forEach(({ place, inVariance }, c) => {
        for (let j = 0; j < at.control; j++) part[j] += bySlope[c] * ofMean.data[place * ofMean.cols + j];
        for (let j = at.alpha1; j < at.end && inVariance >= 0; j++) {
          part[j] += bySpread[c] * ofVariance.data[inVariance * ofVariance.cols + j - at.alpha1 + 1];
        }
      });
      for (let j = 0; j < at.end; j++) gradient[j] += part[j] / rows;
      value += sum / rows;
    }
    return { value, gradient };
  });
}
