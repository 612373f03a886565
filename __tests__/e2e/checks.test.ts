import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, readResults, runCases } from '../support/cli.ts';

const PRINT = `
const text = 'pid ' + process.pid + '\\r\\nx = ' + require('fs').readFileSync('x', 'utf8') + '\\n';
process.stdout.write(text);
process.stderr.write('no line end');
require('fs').writeFileSync(process.env.CLI_TEST_OUTPUT_DIR + '/log', '\\ufeff' + text, 'utf16le');
`;

const CASES = `
x-steady: &steady { transform: [{ replace: { pattern: 'pid \\d+', with: pid } }], atol: 0.1 }
test_cases:
  - name: golden
    command: node print.cjs
    expected:
      stdout: { <<: *steady, baseline: golden/stdout.json }
      output: { <<: *steady, baseline: golden/output.txt }
      files:
        - { <<: *steady, path: "{output_dir}/log", baseline: golden/log.txt }
`;

test('golden files are created, pass on the next run, and show a change', async () => {
  const { folder, statuses } = await runCases(CASES, { files: { 'print.cjs': PRINT, x: '1.0' } });
  const rerun = (x, ...args) => {
    writeFileSync(join(folder, 'x'), x);
    return cli(folder, ['run', 'cases.yaml', ...args]);
  };
  expect(statuses).toEqual({ golden: 'error' });
  expect((await rerun('1.0', '--update-baseline', '--yes')).exitCode).toBe(0);
  expect(readFileSync(join(folder, 'golden/output.txt'), 'utf8')).toMatch(/x = 1\.0\nno line end$/);
  expect((await rerun('1.05', '--strict')).exitCode).toBe(0);
  const { all } = await rerun('2.0');
  expect(readResults(folder).details[0].status).toBe('failed');
  for (const name of ['stdout', 'the output', 'log']) expect(all).toContain(`${name} differs from golden`);
});
