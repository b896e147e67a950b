import type { AnalysedDraw } from "../../draws/analysed-draw";
import { covarianceFactor } from "../../dynamics/shocks";
import { describeFuture } from "../../sample/future";
import type { Analysis } from "../analysis";
import { describeBands, outlookArray, readingGroups, stepArray } from "./arrays";
import { errorVariances, type ForecastPlan, forecastCells, meanPath, planForecast, variancesAhead } from "./foresight";
import { type ForecastOptions, forecastChoices } from "./options";
import { predictive } from "./predictive";
import { read } from "./readings";

/** Writes a draw's means [step, reading], and after them their standard deviations. */
export function computeForecast(draw: AnalysedDraw, plan: ForecastPlan, into: Float64Array): void {
  const { impact, covariance } = draw.model;
  const ahead = variancesAhead(draw, plan);
  const spread = covariance && !ahead ? covarianceFactor({ covariance }) : impact;
  into.set(read(plan.readings, meanPath(draw, plan).data, { variables: impact.rows, past: plan.past }));
  into.set(errorVariances(draw, plan, spread, ahead).map(Math.sqrt), forecastCells(plan));
}

export const forecastAnalysis: Analysis<ForecastOptions, ForecastPlan> = {
  name: "forecast",
  summary: "The variables after the sample, with no condition",
  options: forecastChoices,
  describe({ sample }, options, setting) {
    const plan = planForecast(sample, options, setting);
    return { plan, size: 2 * forecastCells(plan), estimateOnly: true };
  },
  compute: computeForecast,
  report(drawn, plan, model) {
    const { sample } = model;
    const forecast = predictive(drawn, plan.levels, 0, forecastCells(plan));
    const { plain, growth } = readingGroups(plan);
    const description = `For ${describeFuture(sample, plan.future.rows)}. ${describeBands(model)}`;
    const asGrowth = { title: "Recent and forecast annual growth", description: plan.meanings.join(" ") };
    return {
      arrays: {
        outlook: outlookArray(sample, plan, plain, { forecast }, { title: "Recent data and forecasts" }),
        forecast: stepArray(sample, plan, forecast, { title: "Forecasts", description }),
        ...(growth.length > 0 && { annualGrowth: outlookArray(sample, plan, growth, { forecast }, asGrowth) }),
      },
    };
  },
};
