const spellings = new Map([
  ..."aic bic cue dic ess fpe gmm hac hq lr mcse ols rmse sd"
    .split(" ")
    .map((word) => [word, word.toUpperCase()] as const),
  ["bayes", "Bayes"],
  ["hansen", "Hansen"],
  ["sargan", "Sargan"],
  ["rhat", "R-hat"],
  ["std", "std."],
]);

/** A camelCase key as words: `logLikelihood` reads `log likelihood`. Any other name is left as it is. */
export function words(key: string): string {
  if (!/^[a-z][a-zA-Z0-9]*$/.test(key)) return key;
  return key
    .split(/(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/)
    .map((word) => spellings.get(word.toLowerCase()) ?? (/^[A-Z][a-z]/.test(word) ? word.toLowerCase() : word))
    .join(" ")
    .replace(/\br squared/i, "R-squared")
    .replace(/\bwu hausman/i, "Wu-Hausman")
    .replace(/\banderson rubin/i, "Anderson-Rubin")
    .replace(/\bcragg donald/i, "Cragg-Donald")
    .replace(/\bp value/i, "p-value");
}

/** A key as words that start a line. */
export function heading(key: string): string {
  const text = words(key);
  return text.startsWith("p-value") ? text : text.charAt(0).toUpperCase() + text.slice(1);
}

/** A test's name as words: `first-stage-f` reads `First-stage F`. */
export function testHeading(name: string): string {
  if (!/^[a-z]+(-[a-z]+)*$/.test(name)) return name;
  return heading(name.replace(/-[a-z]/g, (found) => found[1].toUpperCase())).replace(/(first) stage/i, "$1-stage");
}

export function percent(level: number): string {
  return `${Number((100 * level).toPrecision(10))}%`;
}

export function count(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Says that only the first few of something are shown, or nothing if all are. */
export function cutNote(shown: number, total: number, things: string): string[] {
  return shown < total ? [`Showing the first ${count(shown)} of ${count(total)} ${things}.`] : [];
}
