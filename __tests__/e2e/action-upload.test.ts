import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { downloadAllFault } from '../../scripts/local-runner/download-all.ts';
import { artifactService, newJob, runAction } from '../support/action.ts';
import { sandbox } from '../support/sandbox.ts';

const failing = (count) =>
  `test_cases:\n${Array.from({ length: count }, (_, index) => `  - {name: c${index}, command: git nonsense}\n`).join('')}`;
const cases = 'cases.yaml';
const until = (condition) => vi.waitUntil(condition, { timeout: 60_000 });
const posixTest = test.skipIf(process.platform === 'win32');

test('matrix legs, re-runs and two uses in one job all upload under the default name', async () => {
  const service = await artifactService();
  const job = newJob();
  const steps = await Promise.all(
    [{ job }, { job }, {}, { env: { GITHUB_RUN_ATTEMPT: '2' } }].map((options) =>
      runAction({ cwd: sandbox({ [cases]: failing(1) }), inputs: { cases }, service, ...options }),
    ),
  );
  expect(steps.flatMap(({ warnings }) => warnings)).toEqual([]);
  expect(new Set(service.artifacts.map(({ name }) => name)).size, 'a report and a zip each').toBe(8);
});

test('the name, the retention and the limits of a zip follow the inputs', async () => {
  const cwd = sandbox({
    [cases]: `test_cases:
      - name: big
        cwd: "{output_dir}"
        command: node
        args: [-e, "for (const [name, size] of [['huge.bin', 3e6], ['a.tmp', 9], ['kept.txt', 9]]) fs.writeFileSync(name, crypto.randomBytes(size))"]
        expected: { return_code: 1 }`,
  });
  const inputs = {
    cases,
    'artifact-name': 'topic/a:b',
    'retention-days': 3,
    'max-archive-mb': 1,
    'archive-exclude': '**/*.tmp',
  };
  const { artifacts, summary } = await runAction({ cwd, inputs });
  const zip = artifacts.find(({ name }) => name.endsWith('.zip'));
  expect(zip.name).toMatch(/^topic_a_b-big-[0-9a-f]{10}\.zip$/);
  expect(Math.round((Date.parse(zip.expiresAt) - Date.now()) / 86_400_000)).toBe(3);
  expect(readFileSync(zip.path, 'latin1').match(/kept\.txt|a\.tmp/g)).toEqual(['kept.txt', 'kept.txt']);
  expect(summary).toMatch(/Left out of the zips.*huge\.bin/s);
});

test.each([
  { format: '', uploads: 2, oldDownload: undefined },
  { format: 'page', uploads: 2, oldDownload: expect.stringMatching(/fails on cli-test-report-\w+\.html/) },
  { format: 'none', uploads: 1, oldDownload: undefined },
])('report-format "$format" and a step that downloads everything', async ({ format, uploads, oldDownload }) => {
  const cwd = sandbox({ [cases]: failing(1) });
  const { artifacts, outputs, warnings } = await runAction({ cwd, inputs: { cases, 'report-format': format } });
  expect([artifacts.length, warnings]).toEqual([uploads, []]);
  expect(await downloadAllFault(artifacts)).toEqual(oldDownload);
  const report = artifacts.find(({ name }) => name.includes('-report-'));
  expect(outputs['report-url'].split('/').at(-1)).toBe(format === 'none' ? '' : String(report.id));
});

test.each([
  { server: 'Enterprise Server', env: { GITHUB_SERVER_URL: 'http://localhost' } },
  { server: 'Gitea or Forgejo', env: { GITHUB_SERVER_URL: 'http://localhost:3000', ACT: 'true' } },
  { server: 'act', fault: 'act' },
  { server: 'a runner with no service', env: { ACTIONS_RUNTIME_TOKEN: '' } },
])('on $server nothing is tried, and only a red run warns', async ({ env, fault }) => {
  const service = await artifactService(fault);
  const run = (text, inputs = {}) =>
    runAction({ cwd: sandbox({ [cases]: text }), service, env, inputs: { cases, ...inputs } });
  const [green, red] = await Promise.all([
    run('test_cases: [{name: a, cwd: "{output_dir}", command: git init -q}]', { collect: '.git/HEAD', shard: '1/1' }),
    run(failing(3)),
  ]);
  expect(service.requests).toBe(0);
  expect(green).toMatchObject({ exitCode: 0, annotations: [], log: expect.stringContaining('shard-results') });
  expect(green.summary).not.toContain('Warnings');
  expect(red).toMatchObject({ exitCode: 1, outputs: { failed: '3', artifacts: '[]', 'report-url': '' } });
  expect(red.warnings).toMatchObject([{ message: expect.stringMatching(/The zips are in \.cli-test.archives on/) }]);
});

const soon = { ACTIONS_ARTIFACT_UPLOAD_TIMEOUT_MS: '1500' };

test.each([
  { state: 'down', fault: 'down', env: soon, reason: 'down or too slow' },
  { state: 'slow', fault: 'slow', env: soon, reason: 'down or too slow' },
  { state: 'dropping connections', fault: 'drop', env: soon, reason: 'down or too slow' },
  { state: 'full', fault: 'full', reason: 'quota' },
])('a service that is $state costs one warning, and no verdict or zip', async ({ fault, env, reason }) => {
  const cwd = sandbox({ [cases]: failing(6) });
  const service = await artifactService(fault);
  const step = await runAction({ cwd, service, env, inputs: { cases, 'fail-on-failure': false } });
  expect(step.warnings).toMatchObject([
    { message: expect.stringMatching(`Could not upload 7 of 7 files: .*${reason}`) },
  ]);
  expect(step).toMatchObject({ exitCode: 0, outputs: { conclusion: 'failure', failed: '6', artifacts: '[]' } });
  expect(step.errors).toHaveLength(6);
  expect(step.summary).toContain('(not uploaded)');
  expect([step.outputs['report-url'], step.summary.includes('full report')]).toEqual(['', false]);
  expect(readdirSync(join(cwd, '.cli-test/archives'))).toHaveLength(6);
});

posixTest.each(['SIGINT', 'SIGTERM'])('%s during a case stops it, and everything is still reported', async (signal) => {
  const cwd = sandbox({
    [cases]: `test_cases:
      - { name: stuck, run: "echo $$ > pid.tmp; mv pid.tmp pid; exec sleep 90", resources: { priority: 1 } }
      - { name: waiting, command: git --version }`,
  });
  const running = runAction({ cwd, inputs: { cases, workers: 1, 'fail-on-failure': false } });
  await until(() => existsSync(join(cwd, 'pid')));
  await running.cancel(signal);
  const step = await running;
  expect(step).toMatchObject({ exitCode: 1, signalled: signal, outputs: { conclusion: 'failure', failed: '2' } });
  expect(step.errors.map(({ title }) => title)).toEqual(['CANCELLED stuck', 'CANCELLED waiting']);
  expect(step.summary).toContain('cancelled');
  expect(() => process.kill(Number(readFileSync(join(cwd, 'pid'), 'utf8')), 0)).toThrow('ESRCH');
});

posixTest('cancellation ends a stalled upload before the runner has to insist', async () => {
  const service = await artifactService('slow');
  const running = runAction({ cwd: sandbox({ [cases]: failing(1) }), inputs: { cases }, service });
  await until(() => service.requests > 1);
  await running.cancel();
  const step = await running;
  expect(step).toMatchObject({ exitCode: 1, signalled: 'SIGINT', outputs: { failed: '1', artifacts: '[]' } });
  expect(step.warnings).toMatchObject([{ message: expect.stringContaining('cancelled') }]);
  expect(step.errors).toHaveLength(1);
  expect(step.summary).toContain('Failures');
});

test('what `collect` gathers from passing cases is one artifact', async () => {
  const cwd = sandbox({
    [cases]: 'test_cases: [{name: a, matrix: {n: [1, 2]}, cwd: "{output_dir}", command: git init -q}]',
  });
  const { artifacts, exitCode } = await runAction({ cwd, inputs: { cases, collect: '.git/HEAD' } });
  const zips = artifacts.filter(({ name }) => name.endsWith('.zip'));
  expect([exitCode, zips.map(({ name }) => name)]).toEqual([0, [expect.stringMatching(/^cli-test-collected-/)]]);
});
