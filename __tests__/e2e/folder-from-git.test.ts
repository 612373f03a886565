import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectVerdicts, fails, passes, warns } from '../support/verdicts.ts';

const files = { 'golden/go.sh': '#!/bin/sh\n', 'golden/.gitkeep': '', 'golden/logs/.gitkeep': '' };
const after = (script) =>
  `run: 'cp golden/go.sh "$output_dir"; cd "$output_dir"; ${script}', expected: { compare_files: [{ actual: "{output_dir}", baseline: golden }] }`;

test('what git cannot store does not count', () =>
  expectVerdicts(
    [
      [after('true'), passes],
      [after('mkdir -p logs empty/inner'), passes],
      [after('mkdir -p a/b; touch a/b/c'), fails('failed', 'a: not in the baseline')],
      [after('touch logs'), fails('failed', 'logs: a file, baseline a folder')],
      [after('chmod -x go.sh'), warns('go.sh: it is not executable')],
    ],
    { files },
  ));

test('an update keeps each .gitkeep', async () => {
  const { folder } = await expectVerdicts([[after('touch new'), { status: 'passed' }]], {
    files: { ...files, 'golden/logs/old': '', 'golden/gone/old': '' },
    args: ['--update-baseline', '--yes'],
  });
  const left = readdirSync(join(folder, 'golden'), { recursive: true }).sort();
  expect(left).toEqual(['.gitkeep', 'go.sh', 'logs', join('logs', '.gitkeep'), 'new']);
});
