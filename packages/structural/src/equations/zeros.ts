import { columnOption, countOf, InputError, quoteList } from "@shockwise/core";
import * as z from "zod";
import { matchVariables } from "./matching";
import { range } from "./system";

const mostRows = 40;

/** The zeros of A0: none, recursive, a matrix with 1 where an element is free, or a recursive order of its own. */
export const zerosOption = z.union([
  z.enum(["none", "recursive"]),
  z.array(z.array(z.literal([0, 1])).max(mostRows)).max(mostRows),
  z.strictObject({ order: z.array(columnOption()).describe("The variables in a recursive order of their own") }),
]);

const place = { option: "restrictions" };

/** Refuses an option that is not a matrix with a row and a column for each of `size` things, each called a `noun`. */
export function requireSquare(pattern: readonly number[][], size: number, option: string, noun: string): void {
  const ragged = pattern.findIndex((row) => row.length !== size);
  if (pattern.length === size && ragged < 0) return;
  const found =
    pattern.length === size
      ? `row ${ragged + 1} has ${countOf(pattern[ragged].length, "entry", "entries")}`
      : `it has ${countOf(pattern.length, "row")}`;
  throw new InputError(
    `Option "${option}" must be ${size} x ${size}, but ${found}.`,
    `Give a row and a column for each ${noun}.`,
    { option },
  );
}

function recursiveIn(order: readonly string[], variables: readonly string[]): number[][] {
  const places = variables.map((name) => order.indexOf(name));
  if (order.length !== variables.length || places.includes(-1)) {
    throw new InputError(
      `The recursive order ${quoteList(order)} does not name each variable once.`,
      `Put ${quoteList(variables)} in some order.`,
      { option: "restrictions.order" },
    );
  }
  return places.map((own) => range(places.length).filter((j) => places[j] <= own));
}

/** For each equation, the variables that are free in its row of A0. */
export function freeElements(restrictions: z.output<typeof zerosOption>, variables: readonly string[]): number[][] {
  const all = range(variables.length);
  if (restrictions === "none") return all.map(() => all);
  if (restrictions === "recursive") return recursiveIn(variables, variables);
  if (!Array.isArray(restrictions)) return recursiveIn(restrictions.order, variables);

  requireSquare(restrictions, variables.length, place.option, "variable");
  const free = restrictions.map((row) => all.filter((j) => row[j] === 1));
  const { crowded } = matchVariables(free);
  if (!crowded) return free;
  const used = variables.filter((_, j) => crowded.some((n) => free[n].includes(j)));
  const rows = crowded.map((n) => n + 1).join(", ");
  const cause = used.length === 0 ? `row ${rows} is all zeros` : `rows ${rows} are free only in ${quoteList(used)}`;
  throw new InputError(
    `The restrictions make A0 singular: ${cause}.`,
    "Free another element there, such as the diagonal.",
    place,
  );
}
