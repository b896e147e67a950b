import { createRandom, drawGamma, type Random } from "@shockwise/distributions";
import { CholeskyDecomposition, inverse, Matrix, solve } from "ml-matrix";
import { count, lags, type PlainModel, period } from "./plain-model";

interface Regression {
  factor: Matrix;
  slopes: Matrix;
  residualProducts: Matrix;
}

const normals = (length: number, random: Random): Matrix =>
  Matrix.columnVector(count(length).map(() => random.normal()));
const psiRow = (slope: number): Matrix => Matrix.columnVector([-slope, 1]);

function stack(top: Matrix, bottom: Matrix): Matrix {
  return new Matrix(top.rows + bottom.rows, top.columns).setSubMatrix(top, 0, 0).setSubMatrix(bottom, top.rows, 0);
}

function factorise(symmetric: Matrix): CholeskyDecomposition {
  return new CholeskyDecomposition(Matrix.add(symmetric, symmetric.transpose()).div(2));
}

function regress(x: Matrix, y: Matrix): Regression {
  const transposed = x.transpose();
  const decomposition = factorise(transposed.mmul(x));
  const xy = transposed.mmul(y);
  const slopes = decomposition.solve(xy);
  const residualProducts = y.transpose().mmul(y).sub(xy.transpose().mmul(slopes));
  return { factor: decomposition.lowerTriangularMatrix, slopes, residualProducts };
}

function rate({ residualProducts }: Regression, slope: number): number {
  return psiRow(slope).transpose().mmul(residualProducts).mmul(psiRow(slope)).get(0, 0) / 2;
}

/** Algorithm 1 as printed, with each regression formed once. It returns the two elasticities at every sweep. */
export function plainChain(model: PlainModel, start: number[], sweeps: number): number[][] {
  const { y, meanTerms, varianceTerms, dummyX, dummyY, variancePrior } = model;
  const random = createRandom(1);
  const dates = count(y.rows).slice(lags);
  const prior = regress(dummyX, dummyY);
  const priorShape = (dummyX.rows - dummyX.columns) / 2 + 1;
  const shape = priorShape + dates.length / 2;
  const meanPrecision = inverse(model.meanCovariance);
  const z = new Matrix(dates.map((t) => count(lags + 1).flatMap((lag) => y.getRow(t - lag))));
  // W of equation 57 repeats every year.
  const laggedTerms = dates
    .slice(0, period)
    .map((t) => meanTerms.subMatrixRow(count(lags + 1).map((lag) => t - lag)).transpose());
  const months = dates.map((_, t) => t % period);
  let eta = start;
  let g = model.meanCentre;
  const rho = count(2).map(() => Matrix.zeros(period - 1, 1));

  return count(sweeps).map(() => {
    const deviations = Matrix.sub(y, meanTerms.mmul(Matrix.from1DArray(period, 2, g.to1DArray())));
    const current = deviations.subMatrixRow(dates);
    const past = new Matrix(dates.length, 2 * lags);
    for (let t = 0; t < past.rows; t++) {
      for (let j = 0; j < past.columns; j++) past.set(t, j, deviations.get(t + lags - 1 - (j >> 1), j % 2));
    }
    const weighted = (effects: Matrix): Regression => {
      const roots = varianceTerms.mmul(effects).div(2).exp();
      return regress(
        stack(past.clone().mulColumnVector(roots), dummyX),
        stack(current.clone().mulColumnVector(roots), dummyY),
      );
    };
    const fits = rho.map(weighted);

    const ofEta = ([demand, supply]: number[]): number =>
      [demand, supply].reduce(
        (sum, slope, k) =>
          sum -
          2 * Math.log1p((Math.abs(slope) / 0.6 - 1) ** 2 / 3) +
          priorShape * Math.log(rate(prior, slope)) -
          shape * Math.log(rate(fits[k], slope)),
        demand < 0 && supply > 0 ? dates.length * Math.log(supply - demand) : -Infinity,
      );
    const otherEta = eta.map((slope, k) => slope + 0.12 * start[k] * random.normal());
    if (Math.log(random.uniform()) < ofEta(otherEta) - ofEta(eta)) eta = otherEta;

    const precision = meanPrecision.clone();
    const pull = meanPrecision.mmul(model.meanCentre);
    for (const k of count(2)) {
      const ofRho = (effects: Matrix, fit: Regression): number =>
        varianceTerms.mmul(effects).sum() / 2 -
        effects.to1DArray().reduce((sum, value, j) => sum + value ** 2 / (2 * variancePrior[j]), 0) -
        shape * Math.log(rate(fit, eta[k])) -
        fit.factor.diag().reduce((sum, value) => sum + Math.log(value), 0);
      const otherRho = normals(period - 1, random)
        .mul(0.035)
        .add(rho[k]);
      const otherFit = weighted(otherRho);
      if (Math.log(random.uniform()) < ofRho(otherRho, otherFit) - ofRho(rho[k], fits[k]))
        [rho[k], fits[k]] = [otherRho, otherFit];

      const lambda = drawGamma(random, shape) / rate(fits[k], eta[k]);
      const noise = solve(fits[k].factor.transpose(), normals(2 * lags, random)).div(Math.sqrt(lambda));
      const row = stack(psiRow(eta[k]), fits[k].slopes.mmul(psiRow(eta[k])).add(noise).neg());
      const byLag = Matrix.from1DArray(lags + 1, 2, row.to1DArray());
      const design = new Matrix(laggedTerms.map((terms) => terms.mmul(byLag).to1DArray())).subMatrixRow(months);
      const left = design.clone().mulColumnVector(varianceTerms.mmul(rho[k]).exp().mul(lambda)).transpose();
      precision.add(left.mmul(design));
      pull.add(left.mmul(z.mmul(row)));
    }
    const decomposition = factorise(precision);
    g = decomposition
      .solve(pull)
      .add(solve(decomposition.lowerTriangularMatrix.transpose(), normals(pull.rows, random)));
    return eta;
  });
}
