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
