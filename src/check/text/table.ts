import { contains } from './checks/contains.ts';
import { count } from './checks/count.ts';
import { equals } from './checks/equals.ts';
import { inOrder } from './checks/in-order.ts';
import { json } from './checks/json.ts';
import { lastLine } from './checks/last-line.ts';
import { lineCount } from './checks/line-count.ts';
import { matches } from './checks/matches.ts';
import { notContains } from './checks/not-contains.ts';
import { notMatches } from './checks/not-matches.ts';
import { value } from './checks/value.ts';
import type { TextCheck } from './define.ts';

const ROWS = {
  equals,
  contains,
  not_contains: notContains,
  matches,
  not_matches: notMatches,
  in_order: inOrder,
  last_line: lastLine,
  line_count: lineCount,
  count,
  value,
  json,
};

export const TEXT_CHECKS: Readonly<Record<string, TextCheck>> = ROWS;

type ValueOf<Row> = Row extends TextCheck<infer Wanted, infer List> ? (List extends true ? Wanted[] : Wanted) : never;
export type TextCheckValues = { [Key in keyof typeof ROWS]: ValueOf<(typeof ROWS)[Key]> };

/** Each check that is written, and each item of a list, with its place. */
export function itemsOf(written: Readonly<Record<string, unknown>>) {
  return Object.entries(TEXT_CHECKS).flatMap(([key, { takesList, forbids }]) => {
    const value = written[key];
    const items: unknown[] = takesList && Array.isArray(value) ? value : value === undefined ? [] : [value];
    return items.map((wanted, index) => ({
      key,
      wanted,
      path: takesList ? [key, index] : [key],
      isProhibition: forbids?.(wanted) !== undefined,
    }));
  });
}
