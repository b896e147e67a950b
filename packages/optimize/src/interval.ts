/** Refuses arguments with which a search of an interval could not end. */
export function checkInterval(lower: number, upper: number, tolerance: number): void {
  if (!(lower <= upper && Number.isFinite(upper - lower))) {
    throw new RangeError(`The interval must be finite with its lower end first, not [${lower}, ${upper}].`);
  }
  if (!(tolerance >= 0)) throw new RangeError(`The tolerance must be 0 or more, not ${tolerance}.`);
}
