import { expect } from 'vitest';
import { runCases } from './cli.ts';

const matching = (pattern) => expect.stringMatching(new RegExp(pattern, 's'));

export const passes = { status: 'passed', warnings: [] };
export const warns = (pattern) => ({ status: 'passed', warnings: [{ message: matching(pattern) }] });
export const fails = (status, pattern) => ({ status, message: matching(pattern) });

/** Runs each row's case, given as the keys of a YAML flow map, in one strict run, and requires its verdict. */
export async function expectVerdicts(rows, { defaults = '', args = [], ...options } = {}) {
  const cases = rows.map(([keys], index) => `  - { name: "${index}", ${keys} }`);
  const run = await runCases(`defaults: { ${defaults} }\ntest_cases:\n${cases.join('\n')}`, {
    args: ['--strict', '-j', '4', ...args],
    ...options,
  });
  expect(run.results?.total, run.all).toBe(rows.length);
  for (const [index, [keys, verdict]] of rows.entries()) {
    const { status, message, warnings } = run.cases[index];
    expect.soft({ status, message, warnings }, keys).toMatchObject(verdict);
  }
  return run;
}
