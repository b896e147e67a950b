import type { Label, LabelledArray, Values } from "./schema";

export interface FlatBand {
  level: number;
  lower: ArrayLike<number>;
  upper: ArrayLike<number>;
}

export interface ArrayDetails extends Pick<LabelledArray, "title" | "description" | "dates" | "figure" | "prominence"> {
  stdErrors?: ArrayLike<number>;
  bands?: readonly FlatBand[];
}

function nest(flat: ArrayLike<number>, shape: readonly number[]): Values {
  const size = shape.reduce((a, b) => a * b, 1);
  if (flat.length !== size) throw new RangeError(`${flat.length} values do not fill a ${shape.join(" x ")} array`);
  let next = 0;
  const build = (depth: number): Values => {
    const length = shape[depth];
    if (depth < shape.length - 1) return Array.from({ length }, () => build(depth + 1));
    // Filled by a loop, the list holds plain doubles, in a third of the memory. Adding zero turns -0 into 0, as JSON would.
    const numbers = new Array<number>(length);
    for (let i = 0; i < length; i++) numbers[i] = flat[next++] + 0;
    return numbers;
  };
  return build(0);
}

/** An array of a result, from flat values whose last dimension runs fastest. The keys of `labels` are its dimensions. */
export function labelledArray(
  labels: Record<string, readonly Label[]>,
  values: ArrayLike<number>,
  details: ArrayDetails = {},
): LabelledArray {
  const { stdErrors, bands, ...presentation } = details;
  const dims = Object.keys(labels);
  const shape = dims.map((dim) => labels[dim].length);
  const nestBand = ({ level, lower, upper }: FlatBand) => ({
    level,
    lower: nest(lower, shape),
    upper: nest(upper, shape),
  });
  return {
    ...presentation,
    dims,
    labels: Object.fromEntries(dims.map((dim) => [dim, [...labels[dim]]])),
    values: nest(values, shape),
    ...(stdErrors && { stdErrors: nest(stdErrors, shape) }),
    ...(bands?.length ? { bands: bands.map(nestBand) } : {}),
  };
}

/** The labels `first`, `first + 1`, ..., `last`. */
export function numberLabels(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}
