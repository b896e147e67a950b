import { InputError } from "./errors";

const bytesAGigabyte = 1e9;
const mostGigabytes = 2;

/** Refuses to keep more than 2 GB of numbers, before they are allocated. `what` is the subject of the message. */
export function requireRoomFor(numbers: number, what: string, remedy: string, option?: string): void {
  const gigabytes = (numbers * Float64Array.BYTES_PER_ELEMENT) / bytesAGigabyte;
  if (gigabytes <= mostGigabytes) return;
  throw new InputError(`${what} would take ${gigabytes.toFixed(1)} GB, and the limit is ${mostGigabytes} GB.`, remedy, {
    option,
  });
}
