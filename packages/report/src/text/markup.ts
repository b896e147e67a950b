import { plainText } from "./plain-text";

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** Text for an element or a quoted attribute of HTML or SVG. */
export function escapeMarkup(text: string): string {
  return plainText(text).replace(/[&<>"']/g, (found) => entities[found]);
}

/** Formatted numbers with true minus signs. */
export function withMinusSigns(numbers: string): string {
  return numbers.replace(/-(?=[\d∞])/g, "−");
}
