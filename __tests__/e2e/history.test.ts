import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runAction } from '../support/action.ts';
import { cli, readResults, runCases } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

const FILE = 'past/cli-test-history.json';
const PAST = ['--history-dir', 'past'];

function stored(cases) {
  const seen = Math.floor(Date.now() / 1000);
  return JSON.stringify({
    version: 1,
    cases: cases.map((record) => ({ seen, outcomes: 'ppp', durations: [], ...record })),
  });
}

const recordsIn = (folder) => JSON.parse(readFileSync(join(folder, FILE), 'utf8')).cases;

const SOLVER = `test_cases:
  - name: solver
    run: echo steps 30; echo rate 100
    metrics:
      - { name: rate, pattern: 'rate (\\S+)', unit: MB/s, better: higher }
      - { name: steps, pattern: 'steps (\\S+)' }
`;
const SOLVER_PAST = {
  id: 'solver',
  metrics: [
    { name: 'rate', unit: 'MB/s', values: [80, 81, 79] },
    { name: 'steps', values: [10, 10, 10] },
  ],
};

test('metrics are taken from the last match, and one that cannot be taken is an error on its line', async () => {
  const { cases, statuses } = await runCases(`test_cases:
  - name: found
    variables: { what: residual }
    steps: [{ run: echo residual 5 }, { run: echo residual 1.5D-03 >&2 }]
    metrics: { name: r, pattern: '{what} (\\S+)' }
  - name: missing
    run: echo residual NaN
    metrics:
      - { name: time, pattern: 'time (\\S+)' }
      - { name: r, pattern: 'residual (\\S+)' }
  - { name: failed first, run: exit 1, metrics: { name: r, pattern: x } }
`);
  expect(statuses).toEqual({ found: 'passed', missing: 'error', 'failed first': 'failed' });
  expect(cases.found.metrics).toEqual([{ name: 'r', value: 0.0015, better: 'lower' }]);
  expect(cases.found.history).toBeUndefined();
  expect(cases.missing.failures).toMatchObject([
    { line: 9, message: expect.stringContaining('metric "time": the output has no value') },
    { line: 10, message: expect.stringContaining('is not a finite number') },
  ]);
  expect(cases['failed first'].failures).toHaveLength(1);
});

test('two metrics of one name are refused', async () => {
  const { exitCode, all } = await runCases(SOLVER.replace('name: steps', 'name: rate'));
  expect([exitCode, all]).toEqual([2, expect.stringMatching(/cases.yaml:6: .*earlier metric/)]);
});

test('a regression fails under strict until the history is updated', async () => {
  const folder = sandbox({ 'cases.yaml': SOLVER, [FILE]: stored([SOLVER_PAST]) });
  const run = async (...args) => (await cli(folder, ['run', 'cases.yaml', ...PAST, '--strict', ...args])).exitCode;
  expect(await run()).toBe(1);
  expect(readResults(folder).details[0]).toMatchObject({
    failures: [{ line: 6, message: expect.stringContaining('regression: "steps" is 30, usually 10 (+200%)') }],
    history: {
      metrics: [
        { change: 0.25, regressed: false },
        { values: [10, 10, 10], regressed: true },
      ],
    },
  });
  expect(recordsIn(folder)).toMatchObject([{ ...SOLVER_PAST, outcomes: 'pppf' }]);
  expect(await run('--regression-threshold', '3')).toBe(0);
  expect(await run('--update-history')).toBe(0);
  expect(recordsIn(folder)).toMatchObject([{ outcomes: 'p', metrics: [{ values: [100] }, { values: [30] }] }]);
});

test('recorded durations order the run, under masked ids, and a slow case is named', async () => {
  const { folder, results, cases } = await runCases(
    `test_cases:
  - { name: slowed, run: sleep 1.2 }
  - { name: declared, run: 'true', resources: { estimated_time: 50 } }
  - { name: inherited, run: 'true' }
  - { name: as hunter2, run: 'true' }
`,
    {
      args: [...PAST, '-j', '1', '--mask', 'hunter2'],
      files: {
        [FILE]: stored([
          { id: 'slowed', durations: [0.1, 0.1, 0.1] },
          { id: 'declared', durations: [999] },
          { id: 'as ***', durations: [200] },
        ]),
        'past/.symtest': '{"version":1,"cases":{"inherited":{"avg_duration":100,"last_duration":100,"run_count":4}}}',
      },
    },
  );
  const order = results.details.toSorted((a, b) => a.attempts[0].started - b.attempts[0].started).map(({ id }) => id);
  expect(order).toEqual(['as ***', 'inherited', 'declared', 'slowed']);
  expect(cases.slowed).toMatchObject({
    status: 'passed',
    warnings: [{ line: 2, message: expect.stringMatching(/^regression: the duration is .*, usually 0.1 s/) }],
  });
  expect(readFileSync(join(folder, FILE), 'utf8')).not.toContain('hunter2');
});

test('runs that share a folder, relative to the workspace, are all recorded', async () => {
  const folder = sandbox({ 'work/cases.yaml': SOLVER });
  await Promise.all(
    [1, 2, 3].map((n) => cli(folder, ['run', 'cases.yaml', '-w', 'work', ...PAST, '--output-dir', `out${n}`])),
  );
  expect(recordsIn(join(folder, 'work'))).toMatchObject([{ outcomes: 'ppp' }]);
});

test.each([
  [{ past: 'a file' }, 'could not be added to the history'],
  [{ [FILE]: '{' }, 'set aside'],
])('a history that cannot be used is one warning: %j', async (files, message) => {
  const { exitCode, results } = await runCases(SOLVER, { args: [...PAST, '--strict'], files });
  expect([exitCode, results.warnings]).toMatchObject([0, [{ message: expect.stringContaining(message) }]]);
});

test('the action annotates regressions and flaky rates, and tabulates them in the summary', async () => {
  const cwd = sandbox({ [FILE]: stored([SOLVER_PAST, { id: '<shaky>', outcomes: 'pkfp' }]) });
  writeFileSync(
    join(cwd, 'cases.yaml'),
    `${SOLVER}  - { name: <shaky>, retry_count: 1, run: 'test -e seen || { touch seen; exit 1; }' }\n`,
  );
  const { warnings, summary } = await runAction({ cwd, inputs: { cases: 'cases.yaml', 'history-dir': 'past' } });
  const messages = warnings.map(({ message }) => message).join('\n');
  expect(messages).toContain('regression: "steps"');
  expect(messages).toContain('(flaky in 2 of the last 5 runs)');
  expect(summary).toMatch(/<h3>Flaky<.*&lt;shaky&gt;.*2 of the last 5 runs<\/td><td><a href=.*<h3>Performance</s);
  expect(summary).toMatch(/steps.*\+200% ⚠️ regression.*\n.*100 MB\/s<\/td><td>80 MB\/s<\/td><td>\+25%</);
});

test('a shard finds regressions, and leaves the history as it is', async () => {
  const before = stored([SOLVER_PAST]);
  const { folder, cases } = await runCases(SOLVER, { args: [...PAST, '--shard', '1/1'], files: { [FILE]: before } });
  expect(cases.solver.warnings).toMatchObject([{ message: expect.stringContaining('regression: "steps"') }]);
  expect(readFileSync(join(folder, FILE), 'utf8')).toBe(before);
});
