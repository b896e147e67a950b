import { countOf, InputError, quote, quoteList, suggest } from "@shockwise/core";
import { createRandom } from "@shockwise/distributions";
import { identity, inverse, type Matrix, zeros } from "@shockwise/linalg";
import { range } from "../model/model";
import { type Prior, priorMass } from "../model/priors";
import { drawStructure, type Slot, type Structure, structuralMatrix } from "../model/structure";
import type { ParameterPrior, Settings } from "../options";

export interface NamedStructure {
  structure: Structure;
  names: string[];
}

/** Below this, the bounds are too far into a tail for its probabilities to keep their digits. */
const leastMass = 1e-9;
const singularityTrials = 20;

/** Each variable responds at once to those before it, with a t prior in the units of the two. */
export function recursiveStructure(variables: readonly string[], scales: Float64Array): NamedStructure {
  const size = variables.length;
  const pairs = range(size).flatMap((row) => range(row).map((col) => ({ row, col })));
  const free = { family: "t", location: 0, shape: 3, min: -Infinity, max: Infinity } as const;
  return {
    names: pairs.map(({ row, col }) => `${variables[row]} on ${variables[col]}`),
    structure: {
      fixed: identity(size),
      slots: pairs.map(({ row, col }, parameter) => ({ cell: row * size + col, parameter, sign: -1 })),
      priors: pairs.map(({ row, col }) => ({ ...free, scale: scales[row] / scales[col] })),
    },
  };
}

function standardise(given: ParameterPrior): Prior {
  const { distribution: family, min = -Infinity, max = Infinity } = given;
  if (given.distribution === "uniform") return { family, location: min, scale: max - min, shape: 0, min, max };
  const { scale } = given;
  if (given.distribution === "gamma")
    return { family, location: 0, scale, shape: given.shape, min: Math.max(0, min), max };
  return { family, location: given.location, scale, shape: given.distribution === "t" ? given.df : 0, min, max };
}

function readPrior(name: string, given: ParameterPrior): Prior {
  const prior = standardise(given);
  if (prior.min < prior.max && priorMass(prior) > leastMass) return prior;
  throw new InputError(
    `The prior of ${quote(name)} has next to no probability between ${prior.min} and ${prior.max}.`,
    `Put "min" below "max", and the bulk of the distribution near them.`,
    { option: `structure.priors.${name}` },
  );
}

/** The inverse of Psi at a typical eta, whose zeros are those that the structure imposes. */
export function typicalEffects(structure: Structure): Matrix {
  const random = createRandom(1);
  for (let trial = 0; trial < singularityTrials; trial++) {
    const effects = inverse(structuralMatrix(structure, drawStructure(structure, random)));
    if (effects) return effects;
  }
  throw new InputError(
    `The matrix in "structure" is singular whatever the values of its parameters.`,
    "Look for a row or column of zeros, or for equations that repeat one another.",
    { option: "structure.matrix" },
  );
}

export function readStructure(
  { matrix, priors = {} }: NonNullable<Settings["structure"]>,
  size: number,
): NamedStructure {
  const place = { option: "structure.matrix" };
  if (matrix.length !== size || matrix.some((row) => row.length !== size)) {
    throw new InputError(
      `The matrix in "structure" must be ${size} by ${size}, for ${countOf(size, "variable")}.`,
      `Give a row for each equation, with a cell for each of "variables".`,
      place,
    );
  }
  const fixed = zeros(size, size);
  const names: string[] = [];
  const slots: Slot[] = [];
  for (const [cell, content] of matrix.flat().entries()) {
    const text = String(content).trim();
    const name = text.replace(/^-\s*/, "");
    if (name === "") {
      const where = `Row ${Math.floor(cell / size) + 1}, column ${(cell % size) + 1}`;
      throw new InputError(`${where} of the matrix in "structure" is blank.`, "Write a number or a name there.", place);
    }
    if (Number.isFinite(Number(text))) fixed.data[cell] = Number(text);
    else {
      if (!names.includes(name)) names.push(name);
      slots.push({ cell, parameter: names.indexOf(name), sign: name === text ? 1 : -1 });
    }
  }

  const lacking = names.find((name) => !Object.hasOwn(priors, name));
  const spare = Object.keys(priors).filter((name) => !names.includes(name));
  if (lacking !== undefined) {
    const hint = spare.length > 0 ? ` The matrix does not use ${quoteList(spare, "or")}.` : "";
    throw new InputError(`The parameter ${quote(lacking)} has no prior.`, `Give it one in "structure.priors".${hint}`, {
      option: "structure.priors",
    });
  }
  if (spare.length > 0) {
    throw new InputError(
      `There is a prior for ${quote(spare[0])}, and the matrix in "structure" has no such parameter.`,
      `Remove it, or use it in the matrix. ${suggest(spare[0], names)}`,
      { option: "structure.priors" },
    );
  }
  return { names, structure: { fixed, slots, priors: names.map((name) => readPrior(name, priors[name])) } };
}
