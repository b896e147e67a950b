import { countOf, InputError, quote, type ReducedForm } from "@shockwise/core";
import { mean } from "@shockwise/distributions";

export const fewestRows = 10;

export interface Overlap {
  /** The model's rows that have the instrument. */
  rows: number[];
  instrument: Float64Array;
  series: Float64Array[];
}

/** The instrument and each residual on the rows that have the instrument, less their means there. */
export function overlap({ extraColumns: [whole], residuals }: ReducedForm, name: string): Overlap {
  const rows: number[] = [];
  for (let t = 0; t < whole.length; t++) if (!Number.isNaN(whole[t])) rows.push(t);
  const place = { column: name, option: "identify.instrument" };
  if (rows.length < fewestRows) {
    const problem = `The instrument ${quote(name)} covers ${countOf(rows.length, "row")} of the sample.`;
    throw new InputError(problem, `Choose a sample in which it has at least ${fewestRows}.`, place);
  }
  if (rows.every((t) => whole[t] === whole[rows[0]])) {
    throw new InputError(`The instrument ${quote(name)} is constant in the sample.`, "Choose one that varies.", place);
  }
  const centred = (data: Float64Array, stride: number, offset: number): Float64Array => {
    const values = new Float64Array(rows.length);
    for (let k = 0; k < rows.length; k++) values[k] = data[rows[k] * stride + offset];
    const centre = mean(values);
    for (let k = 0; k < rows.length; k++) values[k] -= centre;
    return values;
  };
  const series = Array.from({ length: residuals.cols }, (_, i) => centred(residuals.data, residuals.cols, i));
  return { rows, instrument: centred(whole, 1, 0), series };
}
