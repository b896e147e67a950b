export interface DrawnFigure {
  /** A safe file name without extension, unique in the result. */
  name: string;
  title: string;
  /** A standalone SVG document. */
  svg: string;
}

/** The figures of one array. */
export interface Drawing {
  figures: (DrawnFigure & { width: number; height: number })[];
  /** What had to be left out or thinned. */
  omissions: string[];
}

/** By the key of the array. */
export type Drawings = ReadonlyMap<string, Drawing>;
