import { readData } from "@shockwise/data";
import { createRandom, fillNormal } from "@shockwise/distributions";
import Papa from "papaparse";
import { type Measurement, requireAgreement } from "../benchmark";
import { timed } from "../timing";

const columns = 20;
const blockRows = 1000;

/** A cross-section with six decimals. One block of rows is repeated, so that making it takes no more than its size. */
function simulate(megabytes: number): Buffer {
  const random = createRandom(1);
  const row = (): string => Array.from(fillNormal(random, new Float64Array(columns)), (x) => x.toFixed(6)).join();
  const header = `${Array.from({ length: columns }, (_, j) => `x${j}`).join()}\n`;
  const block = Array.from({ length: blockRows }, () => `${row()}\n`).join("");
  const bytes = Buffer.alloc(header.length + block.length * Math.round((megabytes * 1e6) / block.length));
  bytes.write(header);
  return bytes.fill(block, header.length);
}

export default async function readingMeasurements(): Promise<Measurement[]> {
  const whole = simulate(100);
  const ours = await timed(() => readData(whole));
  // Taken before papaparse runs, since the peak never falls.
  const peak = (process.resourceUsage().maxRSS * 1024) / whole.length;
  const quarterFile = simulate(25);
  const quarter = await timed(() => readData(quarterFile));
  const plain = await timed(
    () => Papa.parse<string[]>(whole.toString(), { delimiter: ",", skipEmptyLines: true }).data,
  );

  const last = ours.value.columns.get(`x${columns - 1}`) ?? [];
  const gap = plain.value
    .slice(1)
    .reduce((most, cells, row) => Math.max(most, Math.abs(Number(cells[columns - 1]) - last[row])), 0);
  return [
    {
      task: `Read a CSV of 100 MB: ${ours.value.rows} rows of ${columns} numbers`,
      ours: ours.seconds,
      baseline: { name: "papaparse (text cells only)", seconds: plain.seconds },
      target: 0.67,
      note: `${requireAgreement("the largest gap", gap, 0)}; the process peaked at ${peak.toFixed(1)} times the file`,
    },
    {
      task: "The same at 25 MB",
      ours: quarter.seconds,
      note: `${(quarter.seconds / ours.seconds).toFixed(2)} of the time`,
    },
  ];
}
