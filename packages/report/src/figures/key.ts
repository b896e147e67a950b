import type { Band } from "../flat-array";
import { percent } from "../text/words";
import { bandOpacity, whiskerWidth } from "./marks";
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

export const swatchWidth = 24;
const rowHeight = 26;
const entryGap = 20;

export function lineSwatch(color: string, width = 2.6): string {
  return stroked("swatch", segment(0, 0, swatchWidth, 0), color, width);
}

export function boxSwatch(color: string, opacity?: number): string {
  return filled("swatch", rectangle(0, -7, swatchWidth, 7), color, opacity);
}

/** Each swatch has the shade that its band takes on top of the wider ones. */
export function bandKey(bands: readonly Band[], series: readonly Series[]): KeyEntry[] {
  const color = series.length > 1 ? muted : series[0].color;
  const shade = (depth: number) => boxSwatch(color, 1 - (1 - bandOpacity(series.length)) ** (depth + 1));
  return bands.map(({ level }, depth) => ({ label: `${percent(level)} band`, swatch: shade(depth) })).reverse();
}

export function whiskerKey(bands: readonly Band[]): KeyEntry[] {
  return bands
    .map(({ level }, band) => ({ label: `${percent(level)} interval`, swatch: lineSwatch(ink, whiskerWidth(band)) }))
    .reverse();
}

/** The key in centred rows that fit the width. */
export function drawKey(
  entries: readonly KeyEntry[],
  left: number,
  top: number,
  width: number,
): { svg: string; height: number } {
  const rows: { svg: string; width: number }[] = [];
  for (const { label, swatch } of entries) {
    const indent = swatch ? swatchWidth + 7 : 0;
    const shown = fitLine(label, Math.min(400, width - indent), fonts.label);
    const needed = indent + textWidth(shown, fonts.label);
    if (rows.length === 0 || rows[rows.length - 1].width + needed > width) rows.push({ svg: "", width: 0 });
    const row = rows[rows.length - 1];
    const name = text(shown, indent, 6, swatch ? fonts.label : { ...fonts.label, color: muted });
    row.svg += element("g", { transform: `translate(${round(row.width)})` }, (swatch ?? "") + name);
    row.width += needed + (swatch ? entryGap : entryGap / 2);
  }
  const placed = rows.map((row, i) => {
    const x = left + (width - row.width + entryGap) / 2;
    return element(
      "g",
      { class: "key", transform: `translate(${round(x)} ${round(top + (i + 0.5) * rowHeight)})` },
      row.svg,
    );
  });
  return { svg: placed.join(""), height: rows.length * rowHeight };
}
