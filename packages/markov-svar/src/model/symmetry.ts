import { twinEquations } from "@shockwise/structural";
import { type Model, range } from "./model";

/** The changes of label that leave the likelihood as it is. */
export interface Symmetry {
  /** Groups of two or more equations with the same zeros, which can trade places. */
  twins: number[][];
  /** Whether the prior, too, is unchanged when twins trade places. Own-lag shrinkage breaks this. */
  exchangeable: boolean;
  /** The orders of the regimes that keep the transition prior, sorted. */
  regimeOrders: number[][];
  /** How many of them leave regime 1 in its place. These are exact symmetries of the posterior. */
  ordersKeepingFirst: number;
}

function regimeOrders({ process, regimes }: Model): number[][] {
  if (process.kind === "known") return [range(regimes)];
  const prior = (i: number, j: number): number => process.concentration.data[i * regimes + j];
  const extend = (order: number[]): number[][] => {
    const at = order.length;
    if (at === regimes) return [order];
    return range(regimes)
      .filter((next) => !order.includes(next) && prior(next, next) === prior(at, at))
      .filter((next) => order.every((old, i) => prior(old, next) === prior(i, at) && prior(next, old) === prior(at, i)))
      .flatMap((next) => extend([...order, next]));
  };
  return extend(process.kind === "first" ? [0] : []);
}

export function symmetryOf(model: Model): Symmetry {
  const { precision } = model;
  const twins = twinEquations(model);
  const priorOf = (n: number): string => String(precision.data.subarray(n * precision.cols, (n + 1) * precision.cols));
  const exchangeable = twins.every((group) => group.every((n) => priorOf(n) === priorOf(group[0])));
  const orders = regimeOrders(model);
  return {
    twins,
    exchangeable,
    regimeOrders: orders,
    ordersKeepingFirst: orders.filter(([first]) => first === 0).length,
  };
}
