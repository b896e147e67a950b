import { type Draws, type Trace, traceOf } from "@shockwise/mcmc";
import { parameterWidth, slots } from "../sampler/layout";
import type { Specification } from "../specification";

const processes = [
  { name: "omega", group: "SDs of the innovations to each log variance", support: [0, Infinity] },
  { name: "rho", group: "Autocorrelations of the log variances", support: [-1, 1] },
  { name: "df", group: "Degrees of freedom", support: [2, Infinity] },
] as const;

/** A0 and each shock's variance process, from ordered draws. */
export function parameterTraces({ model, sample, units, shocks }: Specification, draws: Draws): Trace[] {
  const { regressors, free, data, dfScale } = model;
  const width = parameterWidth(model);
  const structural = free.flatMap((variables, n) =>
    variables.map((j) => ({
      name: `A0[${shocks[n]},${sample.variables[j]}]`,
      group: "A0, by equation and variable",
      chains: traceOf(draws, n * width + regressors + j).map((chain) =>
        chain.map((value) => value / units[regressors + j]),
      ),
    })),
  );
  const variances = processes
    .filter(({ name }) => name !== "df" || dfScale !== undefined)
    .flatMap(({ name, ...rest }) =>
      shocks.map((shock, n) => ({
        ...rest,
        name: `${name}[${shock}]`,
        chains: traceOf(draws, n * width + data.cols + slots[name]),
      })),
    );
  return [...structural, ...variances];
}
