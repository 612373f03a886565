import { expect, test } from 'vitest';
import { resultsJson } from '../../src/results/json.ts';
import { caseResult, runResults } from '../report/samples.ts';

test.each([0, 1, 99, 100, 101, 200, 250])('the pieces for %i cases join to the whole text', (count) => {
  const text = '\n  "details": []';
  const cases = Array.from({ length: count }, (_, index) => caseResult(`c${index}`, 'passed', { output: text }));
  const results = { warnings: [], ...runResults(cases), errors: [{ message: text }], last: { details: [] } };
  expect([...resultsJson(results)].join('')).toBe(`${JSON.stringify(results, null, 2)}\n`);
});
