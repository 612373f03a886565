import { expect, test } from 'vitest';
import { runCases } from '../support/cli.ts';

test('a suite for which the heap is tuned is reported whole, and its worker threads work', async () => {
  const names = Array.from({ length: 2100 }, (_, index) => `n${index}`);
  const { exitCode, stdout, stderr, statuses } = await runCases(
    `test_cases:
  - { name: many, command: 'true', skip: later, matrix: { n: [${names}] } }
  - { name: compares, command: echo 2, expected: { stdout: { baseline: one.txt, rtol: 0.1 } } }
  - { name: searches, command: seq 500000, expected: { output_matches: '5(0+)$' } }
`,
    { files: { 'one.txt': '1\n' } },
  );
  expect({ exitCode, stderr }).toEqual({ exitCode: 1, stderr: '' });
  const skipped = Object.fromEntries(names.map((name) => [`many~${name}`, 'skipped']));
  expect(statuses).toEqual({ ...skipped, compares: 'failed', searches: 'passed' });
  expect(stdout.match(/(?<=many~)n\d+/g).sort()).toEqual(names.sort());
  expect(stdout).toMatch(/2,102 cases: 1 passed, 1 failed, 2,100 skipped in .*$/);
});
