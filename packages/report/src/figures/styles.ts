export interface Style {
  /** The colour of a series that stands alone, or that others are drawn against. */
  main: string;
  lines: readonly string[];
  /** For bars and layers, which have no dashes to tell them apart. */
  fills: readonly string[];
  dashes: readonly (string | undefined)[];
  /** Two shaded bands in grey cannot be told apart, so only the first series is shaded. */
  isGrey: boolean;
  hasGrid: boolean;
  /** The points that one unit of the drawing takes, which sets the size of the text. */
  scale: number;
  /** In points. */
  width: number;
  height?: number;
}

/** Okabe and Ito's colours, then some of Tol's, all of which stay distinct with colour blindness. */
const colors = "#0072b2 #e69f00 #009e73 #cc79a7 #56b4e9 #d55e00 #332288 #999999 #ddcc77 #882255 #117733 #444444".split(
  " ",
);
export const mostSeries = colors.length;

/** The text width of a letter page with margins of an inch. Tick labels are then 8 points. */
const page = { scale: 0.5, width: 468 };
const color: Style = {
  ...page,
  main: "#14508c",
  lines: colors,
  fills: colors,
  dashes: [undefined],
  isGrey: false,
  hasGrid: true,
};

export const styles = {
  color,
  print: {
    ...page,
    main: "#000000",
    lines: ["#000000", "#707070", "#a8a8a8"].flatMap((grey) => [grey, grey, grey, grey]),
    fills: "#404040 #c8c8c8 #808080 #e8e8e8 #181818 #a4a4a4 #606060 #d8d8d8 #303030 #b4b4b4 #707070 #f4f4f4".split(" "),
    dashes: [undefined, "10 5", "2.5 4", "12 4 2.5 4"],
    isGrey: true,
    hasGrid: false,
  },
  slides: { ...color, scale: 0.9, width: 864, height: 432 },
} satisfies Record<string, Style>;
