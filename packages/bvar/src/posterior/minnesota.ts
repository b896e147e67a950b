import { InputError, quote } from "@shockwise/core";
import { correlation, mean } from "@shockwise/distributions";
import { column, dot } from "@shockwise/linalg";
import { autoregressionResiduals, locateVariable, type VarSample } from "@shockwise/structural";
import type { BvarSettings } from "../options";
import type { HyperName } from "./hyperparameters";

/** An observation that the prior makes up. Its error has the hyperparameter for its standard deviation. */
export interface Dummy {
  hyperparameter: HyperName;
  regressors: number[];
  outcomes: number[];
}

/** What the Minnesota prior takes from the data. */
export interface Minnesota {
  lags: number;
  isRandomWalk: boolean[];
  /** The diagonal of the inverse Wishart's scale: psi. */
  scales: number[];
  /** The diagonal of Omega, with a tightness of 1 for the lags. */
  variances: number[];
  dummies: Dummy[];
}

/** Above this autocorrelation a series is taken for a level, and below it for a rate of change. */
const persistent = 0.8;
const looseVariance = 1e7;

/** Each variable's autocorrelation and AR(1) residual variance, on the fitted rows before `end`. */
function ownDynamics({ series, lags, excluded, variables }: VarSample, end: number) {
  const first = Math.max(0, lags - 1);
  const skipped = Array.from(excluded ?? [], (row) => row - first);
  return variables.map((name, i) => {
    const values = column(series, i).subarray(first, lags + end);
    const residuals = autoregressionResiduals(values, 1, 1, skipped);
    const scale = residuals && residuals.length > 2 ? dot(residuals, residuals) / (residuals.length - 2) : 0;
    if (!(scale > 0)) {
      const problem = `Column ${quote(name)} varies too little to give the prior its scale.`;
      throw new InputError(problem, "Use a longer sample, or the flat prior.", { column: name });
    }
    const rows = [...values.keys()].filter((t) => t > 0 && !skipped.includes(t));
    const [now, before] = [0, 1].map((lag) => rows.map((t) => values[t - lag]));
    return { scale, autocorrelation: correlation(now, before) };
  });
}

function dummiesOf({ series, lags, fixed }: VarSample, isRandomWalk: readonly boolean[]): Dummy[] {
  const start = isRandomWalk.map((_, i) => mean(column(series, i).subarray(0, lags)));
  const stayingAt = (hyperparameter: HyperName, outcomes: number[], others: number[]): Dummy => ({
    hyperparameter,
    outcomes,
    regressors: [...Array.from({ length: lags }, () => outcomes).flat(), ...others],
  });
  const alone = (i: number): number[] => start.map((value, j) => (j === i ? value : 0));
  const none = fixed.map(() => 0);
  const others = fixed.map(({ values }) => mean(values.subarray(0, lags)));
  return [
    ...start.flatMap((_, i) => (isRandomWalk[i] ? stayingAt("sumOfCoefficients", alone(i), none) : [])),
    stayingAt("initialObservation", start, others),
  ];
}

/** The prior for a sample whose volatility is usual up to row `end`, and its hyperparameters with their defaults. */
export function settleMinnesota(
  sample: VarSample,
  { randomWalk, hyperparameters: given = {} }: Pick<BvarSettings, "randomWalk" | "hyperparameters">,
  end: number,
): { prior: Minnesota; hyperparameters: Required<NonNullable<BvarSettings["hyperparameters"]>> } {
  const { variables, lags, fixed } = sample;
  const own = ownDynamics(sample, end);
  const named = randomWalk?.map((name) => locateVariable(variables, name, "randomWalk"));
  const isRandomWalk = own.map(
    ({ autocorrelation }, i) => lags > 0 && (named?.includes(i) ?? autocorrelation > persistent),
  );
  const hasLevels = isRandomWalk.includes(true);
  const hyperparameters = {
    tightness: given.tightness ?? (lags > 0 ? ("estimate" as const) : 0.2),
    sumOfCoefficients: given.sumOfCoefficients ?? (hasLevels && ("estimate" as const)),
    initialObservation: given.initialObservation ?? (hasLevels && ("estimate" as const)),
  };
  if ((hyperparameters.sumOfCoefficients && !hasLevels) || (hyperparameters.initialObservation && lags === 0)) {
    throw new InputError(
      `The prior has no ${lags === 0 ? "lags" : "random walk"} for a dummy observation to act on.`,
      `Name a variable in "randomWalk" of a model with lags, or leave out that hyperparameter.`,
      { option: "hyperparameters" },
    );
  }
  const scales = own.map(({ scale }) => scale);
  const variances = [
    ...Array.from({ length: lags }, (_, lag) => scales.map((scale) => 1 / ((lag + 1) ** 2 * scale))).flat(),
    // Over the mean square, so that an exogenous column's units do not matter.
    ...fixed.map(({ values }) => (looseVariance * values.length) / dot(values, values)),
  ];
  const isUsed = ({ hyperparameter }: Dummy): boolean => Boolean(hyperparameters[hyperparameter as keyof typeof given]);
  const dummies = dummiesOf(sample, isRandomWalk).filter(isUsed);
  return { prior: { lags, isRandomWalk, scales, variances, dummies }, hyperparameters };
}
