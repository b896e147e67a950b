import { createRandom, fillNormal } from "@shockwise/distributions";
import { cholesky, gram, type Matrix, multiply, toRows, transpose, zeros } from "@shockwise/linalg";
import { type Benchmark, type Measurement, requireAgreement } from "../benchmark";
import { runR } from "../r";
import { bestOf } from "../timing";

/** Each prepares a call on a matrix of regressors. The target is our speed over that of the BLAS. */
const kernels: Record<string, { target: number; prepare(x: Matrix, out: Matrix): () => void }> = {
  gram: { target: 1 / 2.5, prepare: (x, out) => () => gram(x, undefined, out) },
  cholesky: {
    target: 1 / 2.5,
    prepare(x, out) {
      const square = gram(x);
      return () => cholesky(square, out);
    },
  },
  product: {
    target: 1 / 4,
    prepare(x, out) {
      const y = transpose(x);
      return () => multiply(y, x, out);
    },
  },
};

const sizes = [
  { rows: 360, cols: 132, calls: 500 },
  { rows: 190, cols: 36, calls: 10_000 },
];

const benchmark: Benchmark = async () => {
  const cases = sizes.flatMap(({ rows, cols, calls }) => {
    const x = zeros(rows, cols);
    fillNormal(createRandom(1), x.data);
    return Object.keys(kernels).map((kernel) => ({ kernel, x, calls }));
  });
  const input = cases.map((own) => ({ ...own, x: toRows(own.x) }));
  const peer = runR<{ library: string; cases: { seconds: number; sum: number }[] }>("blas.R", [], input);
  const measurements: Measurement[] = [];
  for (const [k, { kernel, x, calls }] of cases.entries()) {
    const out = zeros(x.cols, x.cols);
    const call = kernels[kernel].prepare(x, out);
    const { seconds } = await bestOf(3, () => {
      for (let i = 0; i < calls; i++) call();
    });
    const theirs = peer?.cases[k];
    const gap = theirs && Math.abs(out.data.reduce((a, b) => a + b) / theirs.sum - 1);
    measurements.push({
      task: `${kernel} for ${x.rows} rows of ${x.cols} regressors`,
      ours: seconds / calls,
      baseline: theirs && { name: peer.library, seconds: theirs.seconds },
      target: kernels[kernel].target,
      note: gap === undefined ? undefined : requireAgreement("relative gap in the sum of entries", gap, 1e-9),
    });
  }
  return measurements;
};

export default benchmark;
