import { multiplyVector } from "@shockwise/linalg";
import type { Deviance } from "./deviance";
import type { Channel, Effect } from "./effect-channels";
import { zerosByGroup } from "./rows";
import { choiceLogVariance } from "./structural";

/**
 * The average effect of each regressor on the probability, and its gradient, with each row's standardised first-stage
 * error held fixed. For a 0/1 column it is the change from 0 to 1.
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
  deviance.place(x);
  for (let i = 0; i < rows; i++) densities[i] = link.density(index[i] + control * errors[i]);

  /** Takes a row's derivatives with respect to its index over sigma1, to 1 / sigma1 apart from that, and to rho q e2. */
  const record = (i: number, byIndex: number, byPrecision: number, byShift: number): void => {
    by.index[i] = byIndex * precision1[i];
    by.variance1[i] = -(byIndex * index[i] + byPrecision * precision1[i]) / 2;
    by.control[i] = byShift * errors[i];
    by.mean[i] = -byShift * control * precision2[i];
    by.variance2[i] = (-byShift * control * errors[i]) / 2;
  };

  // Each of these two sums a channel's effect, and its derivatives with respect to the channel's two coefficients.
  const switched = (channel: Channel): number[] => {
    const [slope, spread] = [slopes[channel.place], onVariance(channel)];
    const stretches = [Math.exp(-spread / 2), Math.exp(spread / 2)];
    let [sum, bySlope, bySpread] = [0, 0, 0];
    for (let i = 0; i < rows; i++) {
      const change = 1 - 2 * channel.values[i];
      const stretch = stretches[channel.values[i]];
      const moved = (index[i] + change * slope * precision1[i]) * stretch;
      const density = link.density(moved + control * errors[i]);
      sum += change * (link.cdf(moved + control * errors[i]) - link.cdf(index[i] + control * errors[i]));
      bySlope += density * stretch * precision1[i];
      bySpread -= (density * moved) / 2;
      record(
        i,
        change * (density * stretch - densities[i]),
        density * stretch * slope,
        change * (density - densities[i]),
      );
    }
    return [sum, bySlope, bySpread];
  };
  const nudged = (channel: Channel): number[] => {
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
    return [bySlope * slope + bySpread * spread, bySlope, bySpread];
  };

  const part = new Float64Array(at.end);
  const [ofMean, ofVariance] = [design.mean.toOriginal, design.variance.toOriginal];
  return Array.from(effects, (effect) => {
    const gradient = new Float64Array(at.end);
    let value = 0;
    for (const channel of "dummy" in effect ? [effect.dummy] : effect.channels) {
      const [sum, bySlope, bySpread] = ("dummy" in effect ? switched : nudged)(channel);
      deviance.pullBack(by, part);
      for (let j = 0; j < at.control; j++) part[j] += bySlope * ofMean.data[channel.place * ofMean.cols + j];
      for (let j = at.alpha1; j < at.end && channel.inVariance >= 0; j++) {
        part[j] += bySpread * ofVariance.data[channel.inVariance * ofVariance.cols + j - at.alpha1 + 1];
      }
      for (let j = 0; j < at.end; j++) gradient[j] += part[j] / rows;
      value += sum / rows;
    }
    return { value, gradient };
  });
}
