/** English, German, French, Spanish, Italian, Portuguese and Dutch, without accents. */
const monthNames = [
  "january januar janner janvier enero gennaio janeiro januari",
  "february februar fevrier febrero febbraio fevereiro februari",
  "march marz maerz mrz mars marzo marco maart mrt",
  "april avril abril aprile",
  "may mai mayo maggio maio mei",
  "june juni juin junio giugno junho",
  "july juli juillet julio luglio julho",
  "august aout agosto augustus",
  "september septembre septiembre settembre setembro",
  "october oktober octobre octubre ottobre outubro",
  "november novembre noviembre novembro",
  "december dezember decembre diciembre dicembre dezembro",
];

const months = new Map<string, number>();
monthNames.forEach((names, i) => {
  for (const name of names.split(" "))
    for (const form of [name, name.slice(0, 3), name.slice(0, 4)]) months.set(form, i + 1);
});
// It starts both juin and juillet.
months.delete("jui");

const folded = (text: string): string =>
  text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f.]/g, "");

/** From 1 to 12. */
export const monthOfName = (name: string): number | undefined =>
  name.length <= 11 ? (months.get(name.toLowerCase()) ?? months.get(folded(name))) : undefined;

export const romanQuarters = ["I", "II", "III", "IV"];

export interface Subperiod {
  perYear: 4 | 12;
  /** From 1. The Bureau of Labor Statistics adds M13 and Q05 for the year's average. */
  number: number;
}

/** A month or quarter without its year: `July`, `M07`, `Q3`, `3rd quarter`. */
export function parseSubperiod(text: string): Subperiod | undefined {
  if (text.length > 16) return undefined;
  const month = monthOfName(text) ?? Number(/^(?:m|monat|month ?)(0?[1-9]|1[0-3])$/i.exec(text)?.[1]);
  if (month) return { perYear: 12, number: month };
  const quarter =
    /^(?:(?:q|qtr|quart|quarter|quartal) ?0?([1-5])|([1-4])(?:st|nd|rd|th|\.)? ?(?:q|qtr|quarter|quartal))$/i.exec(
      text,
    );
  return quarter ? { perYear: 4, number: Number(quarter[1] ?? quarter[2]) } : undefined;
}

const headings = {
  date: /^(?:(?:obs(?:ervation)?|ref|sas|cal|trade)[ _.]?)?(?:dates?|datum|fecha|daten|caldt|time[ _]?period|yyyy-?(?:mm|q)(?:-?dd)?)$/i,
  year: /^(?:years?|yr|yyyy|jahr|année|annee|año|ano|anno|jaar)$/i,
  quarter: /^(?:quarters?|qtr|quartal|trimestre)$/i,
  month: /^(?:months?|mon|mth|mm|monat|mois|mes|mese|maand)$/i,
  day: /^(?:day|dd|tag|jour|día|dia)$/i,
  time: /^(?:time|timestamp|datetime|zeit|period|periode|période|periodo|obs|week|[qm]date|y[qm]|year[ _-]?(?:month|mon|quarter|qtr|q|m))$/i,
};

export type Heading = keyof typeof headings;

/** What a column's name says about time, if anything. */
export function headingOf(name: string): Heading | undefined {
  return (Object.keys(headings) as Heading[]).find((kind) => headings[kind].test(name));
}

export const isDateHeading = (name: string): boolean => headingOf(name) !== undefined;
