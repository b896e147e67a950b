import type { Band } from "../flat-array";
import { percent } from "../text/words";
import { bandOpacity, edgeWidth, lineWidth, whiskerWidth } from "./marks";
import type { Series } from "./series";
import {
  element,
  filled,
  fitLine,
  fonts,
  ink,
  muted,
  rectangle,
  round,
  segment,
  stroked,
  text,
  textWidth,
} from "./svg";

export interface KeyEntry {
  label: string;
  /** Drawn to the right of the origin and centred on it. An entry with none introduces those that follow. */
  swatch?: string;
}

export const swatchWidth = 30;
const rowHeight = 26;
const entryGap = 20;

export function lineSwatch({ color, dashes, weight }: Pick<Series, "color" | "dashes" | "weight">): string {
  return stroked("swatch", segment(0, 0, swatchWidth, 0), color, weight * lineWidth, dashes);
}

export function boxSwatch(color: string, opacity?: number): string {
  return filled("swatch", rectangle(0, -7, swatchWidth, 7), color, opacity);
}

/** Each swatch has the shade that its band takes on top of the wider ones. */
export function bandKey(bands: readonly Band[], series: readonly Series[]): KeyEntry[] {
  const [first, ...others] = series;
  const shown = first.mark === "both" ? bands.slice(0, 1) : bands;
  const isShared = others.some(({ mark }) => mark === "shade" || mark === "both");
  const opacity = bandOpacity(series, shown.length);
  const shades = shown.map(({ level }, depth) => ({
    label: `${percent(level)} band`,
    swatch: boxSwatch(isShared ? muted : first.color, 1 - (1 - opacity) ** (depth + 1)),
  }));
  const edges = others
    .filter(({ mark }) => mark === "edges" && bands.length > 0)
    .map((one) => ({
      label: `${percent(bands[0].level)} band, ${one.label}`,
      swatch: lineSwatch({ ...one, weight: edgeWidth / lineWidth }),
    }));
  return [...shades.reverse(), ...edges];
}

export function whiskerKey(bands: readonly Band[]): KeyEntry[] {
  return bands
    .map(({ level }, band) => ({
      label: `${percent(level)} interval`,
      swatch: lineSwatch({ color: ink, weight: whiskerWidth(band) / lineWidth }),
    }))
    .reverse();
}

function layEntry({ label, swatch }: KeyEntry, room: number): { svg: string; width: number } {
  const indent = swatch ? swatchWidth + 7 : 0;
  const shown = fitLine(label, Math.min(560, room - indent), fonts.label);
  const end = indent + textWidth(shown, fonts.label);
  if (swatch) return { svg: swatch + text(shown, indent, 6, fonts.label), width: end + entryGap };
  return { svg: text(shown, 0, 6, { ...fonts.label, color: muted }), width: end + entryGap / 2 };
}

/** The key in rows of like length, each as near to `centre` as the figure's width allows. */
export function drawKey(
  entries: readonly KeyEntry[],
  centre: number,
  top: number,
  figureWidth: number,
): { svg: string; height: number } {
  const room = figureWidth - entryGap;
  const laid = entries.map((entry) => layEntry(entry, room - entryGap));
  const total = laid.reduce((sum, entry) => sum + entry.width, 0);
  const evenWidth = total / Math.ceil(total / room);
  const rows: { svg: string; width: number }[] = [];
  for (const { svg, width } of laid) {
    const used = rows.at(-1)?.width ?? Infinity;
    if (used >= evenWidth || used + width > room) rows.push({ svg: "", width: 0 });
    const row = rows[rows.length - 1];
    row.svg += element("g", { transform: `translate(${round(row.width)})` }, svg);
    row.width += width;
  }
  const placed = rows.map((row, i) => {
    const x = Math.min(centre - (row.width - entryGap) / 2, figureWidth - row.width);
    return element(
      "g",
      { class: "key", transform: `translate(${round(x)} ${round(top + (i + 0.5) * rowHeight)})` },
      row.svg,
    );
  });
  return { svg: placed.join(""), height: rows.length * rowHeight };
}
