import { type Findings, labelledArray, numberLabels, quote } from "@shockwise/core";
import { describeStrength, instrumentStrength, namesOf, type Strength, strengthTest } from "@shockwise/regression";
import type { Projection } from "../projection/project";
import type { Model } from "../sample/model";
import { describeHorizons } from "./layout";
import { stateSystem } from "./state-system";

const margin = ({ statistic, criticalValue }: Strength): number => statistic / criticalValue || 0;
const weakest = <Own extends Strength>(all: Own[]): Own => all.reduce((a, b) => (margin(b) < margin(a) ? b : a));

/** By state and horizon. Where responses have different rows, the weakest of their first stages counts. */
function strengthsOf(model: Model, paths: Projection[][]): (Strength & { h: number; place: string })[][] {
  return (model.states?.weights ?? [undefined]).map((own, state) =>
    paths[0].map((_, h) => {
      const stages = [...new Set(paths.map((path) => path[h].stage))];
      const found = stages.flatMap((stage) => instrumentStrength(stateSystem(model, stage, state), stage.errors));
      return { ...weakest(found), h, place: `at horizon ${h}${own ? ` in the state ${quote(own.name)}` : ""}` };
    }),
  );
}

/** The verdict, and with instruments their strength at each horizon. */
export function verdictFindings(model: Model, paths: Projection[][]): Findings {
  const impulse = quote(model.impulse.name);
  if (model.instruments.length === 0) {
    const summary = `The responses are causal if, given the controls, ${impulse} is unrelated to every other shock. The data cannot test that.`;
    return { verdict: { status: "assumed", summary } };
  }
  const byState = strengthsOf(model, paths);
  const all = byState.flat();
  const states = model.states && namesOf(model.states.weights);
  const faults = byState.flatMap((own, state) => {
    const weak = own.filter(({ isStrong }) => !isStrong).map(({ h }) => h);
    return weak.length > 0
      ? `at ${describeHorizons(weak)}${states ? ` in the state ${quote(states[state])}` : ""}`
      : [];
  });
  const subject = model.instruments.length > 1 ? "The instruments are" : "The instrument is";
  const least = weakest(all);
  const evidence = [`${subject} weakest ${least.place}. ${describeStrength(least)}`];
  const summary =
    faults.length > 0
      ? `${subject} weak ${faults.join(", and ")}. There the usual bands can mislead: read the Anderson-Rubin bands in "robustIrf".`
      : `${subject} strong at every horizon. That only the shock to ${impulse} is picked up is assumed.`;

  const labels = {
    ...(states && { state: states }),
    horizon: numberLabels(0, paths[0].length - 1),
    statistic: ["Effective F", "Critical value"],
  };
  const strength = labelledArray(
    labels,
    all.flatMap(({ statistic, criticalValue }) => [statistic, criticalValue]),
    {
      title: "Strength of the instruments",
      description: "They are strong at a horizon where the effective F reaches its critical value.",
      figure: { kind: "line", x: "horizon", series: "statistic", reference: 0 },
    },
  );
  return {
    verdict: { status: faults.length > 0 ? "weak" : "identified", summary, evidence },
    arrays: { instrumentStrength: strength },
    tests: all.map((own) => ({
      ...strengthTest(own),
      subject: `${own.regressor} ${own.place}`,
      prominence: own === least ? undefined : "detail",
    })),
  };
}
