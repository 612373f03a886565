import type { RunResults } from './types.ts';

const CASES_AT_ONCE = 100;
const NO_DETAILS = '\n  "details": []';
const [OPENING, CLOSING] = ['{\n  "details": [', '\n  ]\n}'];

/** The text of results.json, in pieces, since a large run's whole text would double its memory. */
export function* resultsJson(results: RunResults): Generator<string> {
  const { details } = results;
  const outline = `${JSON.stringify({ ...results, details: [] }, null, 2)}\n`;
  const gap = outline.indexOf(NO_DETAILS) + NO_DETAILS.length - 1;
  yield outline.slice(0, gap);
  for (let at = 0; at < details.length; at += CASES_AT_ONCE) {
    const some = JSON.stringify({ details: details.slice(at, at + CASES_AT_ONCE) }, null, 2);
    yield some.slice(OPENING.length, -CLOSING.length) + (at + CASES_AT_ONCE < details.length ? ',' : '\n  ');
  }
  yield outline.slice(gap);
}
