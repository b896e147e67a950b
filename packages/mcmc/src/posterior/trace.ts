/** The draws of one named parameter. */
export interface Trace {
  name: string;
  /** The title of the table that shows it. */
  group?: string;
  /** Its values in each chain. */
  chains: readonly Float64Array[];
  /** Its least and greatest possible values, where its density plot must stop. */
  support?: readonly [number, number];
  /** Drawn beside the posterior, provided that every plotted parameter has one. */
  priorDensity?: (value: number) => number;
}
