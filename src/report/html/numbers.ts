// A browser would break a line within 1e-5, or anywhere in a row of numbers that has no spaces.
import { type Content, html } from './html.ts';

export const NUMBER = /(?:(?<![\p{L}\d])[-+])?\d+(?:\.\d+)?(?:[eEdD][-+]?\d+)?/u;

const THOUSANDS = /\d{1,3}(?:,\d{3}){1,3}(?![\d.])/u;
const UNIT = /[%×]| (?:s|min|h|[KMG]B)\b/u;
const FIGURE = new RegExp(`((?:${THOUSANDS.source}|${NUMBER.source})(?:${UNIT.source})?)`, 'u');
/** More digits than this may not fit on a narrow screen. */
const LONGEST = 30;

/** Text in which no number is split over two lines. */
export function unbroken(text: string): Content {
  return text
    .split(FIGURE)
    .map((part, index) =>
      index % 2 === 1 && part.length > 1 && part.length <= LONGEST ? html`<span class="n">${part}</span>` : part,
    );
}
