import { parseNumber } from './decimal.ts';

export type DataFilter = (value: number) => boolean;

const TESTS: Readonly<Record<string, (value: number, bound: number) => boolean>> = {
  '>': (value, bound) => value > bound,
  '>=': (value, bound) => value >= bound,
  '<': (value, bound) => value < bound,
  '<=': (value, bound) => value <= bound,
  '==': (value, bound) => value === bound,
};

export const FILTER_FORM = 'must be one of > >= < <= == and a number, perhaps after abs, such as "abs>1e-9"';

/** Undefined if the text is no filter. */
export function parseFilter(text: string): DataFilter | undefined {
  const [, abs, operator = '', number = ''] = /^\s*(abs)?\s*([<>]=?|==)(.*)$/s.exec(text) ?? [];
  const test = TESTS[operator];
  const bound = parseNumber(number);
  if (!test || bound === undefined || !Number.isFinite(bound)) return undefined;
  return abs ? (value) => test(Math.abs(value), bound) : (value) => test(value, bound);
}

/**
 * Both values must pass, but for a result that has blown up: a NaN in one file only, or an infinity that the filter
 * lets through. One that the filter stops, as `abs<1e30` does, may be a mark for a missing value.
 */
export function isCompared(filter: DataFilter, baseline: number, actual: number): boolean {
  if (Number.isNaN(baseline) !== Number.isNaN(actual)) return true;
  return filter(baseline) ? filter(actual) || !Number.isFinite(baseline) : filter(actual) && !Number.isFinite(actual);
}
