import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, readResults, runCases } from '../support/cli.ts';
import { whenWritten } from '../support/processes.ts';
import { sandbox } from '../support/sandbox.ts';

test('a case runs after its dependencies, or is skipped with the first fault', async () => {
  const { folder, cases, statuses, exitCode } = await runCases(`
test_cases:
  - { name: late, depends_on: [look, early], run: echo late >> order }
  - { name: early, run: echo early >> order }
  - { name: look, inspect: the plot, run: echo look >> order }
  - { name: last, run: echo last >> order }
  - { name: broken, inspect: the plot, run: exit 1 }
  - { name: child, depends_on: [early, broken], run: echo child >> order }
  - { name: grandchild, depends_on: child, run: echo grandchild >> order }
  - { name: off, skip: no licence, run: exit 0 }
  - { name: also off, skip: too slow, depends_on: off, run: exit 0 }
  - { name: needs off, depends_on: off, run: exit 0 }
  - { name: known, expected_failure: true, run: exit 1 }
  - { name: needs known, depends_on: known, run: exit 0 }
`);
  expect(readFileSync(join(folder, 'order'), 'utf8')).toBe('early\nlook\nlate\nlast\n');
  expect(statuses).toMatchObject({ late: 'passed', look: 'inspect', broken: 'failed' });
  const skipped = Object.values(cases).filter(({ status }) => status === 'skipped');
  expect(skipped.map(({ message }) => message)).toEqual([
    'depends on "broken", which failed',
    'depends on "child", which was skipped because "broken" failed',
    'no licence',
    'too slow',
    'depends on "off", which was skipped (no licence)',
    'depends on "known", which failed as expected',
  ]);
  expect(exitCode).toBe(1);
});

test('the rerun command brings in dependencies from other files', async () => {
  const folder = sandbox({
    'a.yaml':
      'test_cases: [{ name: solve, depends_on: build, run: exit 1 }, { name: plot, depends_on: fetch, run: exit 0 }]',
    'b.yaml': 'test_cases: [{ name: build, run: exit 0 }]',
    'c.yaml': 'test_cases: [{ name: fetch, run: exit 0 }]',
    'd.yaml': 'test_cases: [{ name: other, run: exit 0 }]',
  });
  await cli(folder, ['run', '*.yaml', '-j', '4']);
  const { rerun } = readResults(folder).details[0];
  expect(rerun).toBe('cli-test run a.yaml b.yaml c.yaml -t solve');
  await cli(folder, rerun.split(' ').slice(1));
  expect(readResults(folder).details.map(({ id, status }) => `${id} ${status}`)).toEqual([
    'solve failed',
    'build passed',
  ]);
});

test('a cancellation cancels the cases that still wait', async () => {
  const folder = sandbox({
    'cases.yaml': 'test_cases: [{ name: a, run: echo x > up; sleep 60 }, { name: b, depends_on: a, run: exit 0 }]',
  });
  const run = cli(folder, ['run', 'cases.yaml']);
  await whenWritten(join(folder, 'up'));
  run.kill('SIGINT');
  await run;
  expect(readResults(folder).details.map(({ status }) => status)).toEqual(['cancelled', 'cancelled']);
});

test('a case to inspect is kept, zipped and listed, and does not fail the run', async () => {
  const { folder, cases, exitCode, all } = await runCases(
    'test_cases: [{ name: plot, inspect: Is the curve smooth?, run: echo x > "$output_dir/plot.svg" }]',
  );
  expect(exitCode).toBe(0);
  expect(cases.plot).toMatchObject({ status: 'inspect', message: 'Is the curve smooth?' });
  for (const kept of [cases.plot.folder, cases.plot.archive.path])
    expect(existsSync(join(folder, '.cli-test', kept))).toBe(true);
  expect(all).toMatch(/INSPECT plot.*\n {2}Is the curve smooth\?\n {2}files: /);
});
