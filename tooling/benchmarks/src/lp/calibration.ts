import type { Frame } from "@shockwise/core";
import { drawStudentT, fillNormal, type Random } from "@shockwise/distributions";
import { multiplyVector } from "@shockwise/linalg";
import { covarianceFactor, fitReducedForm, impulseResponses, lagSample, selectVarSeries } from "@shockwise/structural";

const BURN_IN = 200;
const TAIL_DF = 5;

/** A recursive VAR fitted to real data, taken as the truth. */
export interface Calibration {
  variables: string[];
  lags: number;
  /** The response to the last shock, of one standard deviation. */
  truth(h: number, variable: number): number;
  /** A sample as long as the data. `shock` is the last shock, and `instrument` is half that and half noise. */
  simulate(random: Random, hasFatTails?: boolean): Record<string, Float64Array>;
}

export function calibrate(frame: Frame, variables: string[], lags: number, horizon: number, to?: string): Calibration {
  const sample = lagSample(selectVarSeries(frame, { variables, to }), lags);
  const form = fitReducedForm(sample);
  const { coefficients } = form;
  const impact = covarianceFactor(form);
  const [n, length] = [variables.length, sample.series.rows];
  const responses = impulseResponses({ coefficients, lags }, impact, horizon);
  return {
    variables,
    lags,
    truth: (h, variable) => responses[(h * n + variable) * n + n - 1],
    simulate(random, hasFatTails) {
      const data = Object.fromEntries([...variables, "shock"].map((name) => [name, new Float64Array(length)]));
      const regressors = sample.regressors.data.slice(0, coefficients.cols);
      for (let t = -BURN_IN; t < length; t++) {
        const shocks = fillNormal(random, new Float64Array(n)).map((normal) =>
          hasFatTails ? drawStudentT(random, TAIL_DF) * Math.sqrt(1 - 2 / TAIL_DF) : normal,
        );
        const surprise = multiplyVector(impact, shocks);
        const values = multiplyVector(coefficients, regressors).map((expected, i) => expected + surprise[i]);
        regressors.copyWithin(n, 0, n * (lags - 1)).set(values);
        if (t < 0) continue;
        for (const [i, name] of variables.entries()) data[name][t] = values[i];
        data.shock[t] = shocks[n - 1];
      }
      const noise = fillNormal(random, new Float64Array(length));
      return { ...data, instrument: data.shock.map((shock, t) => shock + noise[t]) };
    },
  };
}
