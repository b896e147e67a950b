/**
 * A different variable for each equation, among those that are free in it, and its own wherever the whole diagonal is
 * free. A0 can be nonsingular exactly when there is such a matching. Otherwise `crowded` lists equations that have too
 * few variables between them.
 */
export function matchVariables(free: readonly number[][]): { own: number[]; crowded?: number[] } {
  const holder: number[] = free.map((variables, n) => (variables.includes(n) ? n : -1));
  const place = (equation: number, tried: Set<number>): boolean => {
    tried.add(equation);
    const variable = free[equation].find((j) => holder[j] < 0 || (!tried.has(holder[j]) && place(holder[j], tried)));
    if (variable !== undefined) holder[variable] = equation;
    return variable !== undefined;
  };
  for (let equation = 0; equation < free.length; equation++) {
    const tried = new Set<number>();
    if (!holder.includes(equation) && !place(equation, tried))
      return { own: [], crowded: [...tried].sort((a, b) => a - b) };
  }
  return { own: free.map((_, equation) => holder.indexOf(equation)) };
}
