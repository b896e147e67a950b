import { exampleFrame } from "#testing";

const frame = await exampleFrame("us_macro_quarterly.csv");
const columns = Object.fromEntries([...frame.columns].map(([name, values]) => [name, [...values]]));

/** `z` covers part of the sample, and has one hole. */
export const macro = {
  ...columns,
  date: columns.gap.map((_, t) => `${1960 + Math.floor(t / 4)}Q${1 + (t % 4)}`),
  z: columns.fedfunds.map((value, t) => (t < 40 || t === 99 || t >= 220 ? null : value)),
  slack: columns.unrate.map((value) => Number(value > 6)),
};

export const model = { responses: ["gap"], impulse: "gs1", lags: 2, controls: ["gap", "gs1"], horizon: 6 };
export const plain = { ...model, biasCorrection: false };
export const flat = (nested) => nested.flat(4);
