import { numericColumn } from "@shockwise/core";
import { mean, standardDeviation } from "@shockwise/distributions";
import { diagnose } from "@shockwise/mcmc";
import { fitSeasonalBvar } from "@shockwise/seasonal-bvar";
import { type Benchmark, requireAgreement } from "../benchmark";
import { exampleData, outsideData } from "../files";
import { plainModel } from "../seasonal-bvar/plain-model";
import { plainChain } from "../seasonal-bvar/plain-sampler";
import { structure } from "../seasonal-bvar/structure";
import { timed } from "../timing";

const plan = { chains: 2, draws: 25_000, thin: 2, burnIn: 1000 };
const plainSweeps = 1200;
const plainBurnIn = 300;

const benchmark: Benchmark = async (context) => {
  const outside = await outsideData(context, "us_labor_monthly.csv");
  const frame = outside ?? (await exampleData("us_labor_monthly.csv"));
  const variables = outside ? ["wage_nsa", "emp_nsa"] : ["prices_nsa", "jobs_nsa"];
  const ours = await timed(() => fitSeasonalBvar(frame, { variables, structure, ...plan }));
  const elasticities = ours.value.parameters.slice(0, 2);
  const medians = elasticities.map(({ estimate }) => Number(estimate));
  const effective = Math.min(...elasticities.map(({ ess }) => Number(ess)));

  const model = plainModel(
    variables.map((name) => [...numericColumn(frame, name)]),
    2,
  );
  const plain = await timed(() => plainChain(model, medians, plainSweeps));
  const gaps = medians.map((median, k) => {
    const draws = Float64Array.from(plain.value.slice(plainBurnIn), (eta) => eta[k]);
    return (Math.abs(mean(draws) - median) * Math.sqrt(diagnose([draws]).ess)) / standardDeviation(draws);
  });
  return [
    {
      task: "A sweep: 2 variables, 13 lags, 658 months, seasonal variances; ours from a whole fit",
      ours: ours.seconds / (plan.chains * (plan.burnIn + plan.draws * plan.thin)),
      baseline: { name: "ml-matrix", seconds: plain.seconds / plainSweeps },
      target: 20,
      note: requireAgreement("the elasticities' gap in Monte Carlo errors", Math.max(...gaps), 4),
    },
    {
      task: "10,000 effective draws of both elasticities, on one thread",
      ours: (ours.seconds * 10_000) / effective,
      note: `the fit had ${Math.round(effective)} in ${ours.seconds.toFixed(1)} s`,
    },
  ];
};

export default benchmark;
