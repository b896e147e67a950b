import type { Label } from "@shockwise/core";
import type { Naming } from "../naming";
import type { Style } from "./styles";

/** A series from outside the result, with a value for each label along the horizontal axis. */
export interface OutsideSeries {
  label: string;
  values: Float64Array;
  /** Draws it only in the panels of this label. */
  panel?: { dim: string; label: Label };
}

/** Everything about a figure that is the author's choice and not its array's. */
export interface Look {
  style: Style;
  naming: Naming;
  /** Printed under the figure, where it cannot be parted from it. */
  notes: string[];
  /** The lines are posterior medians. */
  medians?: boolean;
  /** Some layers of a stack are left out. */
  isPartial?: boolean;
  title?: string;
  xTitle?: string;
  yTitle?: string;
  columns?: number;
  transpose?: boolean;
  /** Which panels share a vertical axis. By default none do. */
  axes?: "free" | "rows" | "shared";
  yRange?: readonly number[];
  hidesKey?: boolean;
  /** In points. Without it the figure is for a screen, and as large as its panels want. */
  size?: { width: number; height?: number };
  shade?: OutsideSeries;
  outside?: OutsideSeries[];
}
