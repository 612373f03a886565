import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { downloadAllFault } from '../../scripts/local-runner/download-all.ts';
import { readHistory } from '../../src/history/store.ts';
import { artifactService, runAction } from '../support/action.ts';
import { cli, readResults } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';
import { unzip } from '../support/unzip.ts';

const cases = 'cases.yaml';
const suite = `test_cases:
  - { name: a, command: git --version }
  - { name: long, command: git --version }
  - { name: b, command: git --version, depends_on: a }
  - { name: shaky, command: git, args: ["{word}"] }
variables: { word: --version }`;
const averages = Object.entries({ a: 1, long: 60, b: 1, shaky: 1 }).map(([name, seconds]) => [
  name,
  { avg_duration: seconds, last_duration: seconds, run_count: 3 },
]);
const history = { 'history/.symtest': JSON.stringify({ version: 1, cases: Object.fromEntries(averages) }) };
const ids = (folder) => readResults(folder).details.map(({ id }) => id);
const messages = ({ errors }) => errors.map(({ message }) => message).join('\n');

test('plan, test and merge, with a missing leg, a failed leg and its re-run', { timeout: 120_000 }, async () => {
  const service = await artifactService();
  const job = async (inputs, { files = {}, attempt = '1' } = {}) => {
    const cwd = sandbox(files);
    const env = { GITHUB_RUN_ATTEMPT: attempt };
    return { cwd, ...(await runAction({ cwd, service, env, inputs: { 'history-dir': 'history', ...inputs } })) };
  };
  // The legs have no history, as if the cache had changed since the plan.
  const leg = (shard, inputs = {}, attempt = '1') =>
    job({ cases, shard, ...inputs }, { files: { [cases]: suite }, attempt });
  const merge = (inputs = {}) => job({ command: 'merge', ...inputs });

  const plan = await job({ command: 'plan', cases, shards: 2 }, { files: { [cases]: suite, ...history } });
  const [one, two] = JSON.parse(plan.outputs.matrix).shard;
  const [first] = await Promise.all([leg(one), leg('2/2', { 'artifact-name': 'cli-test-other' })]);
  expect(ids(first.cwd)).toEqual(['long']);
  expect(existsSync(join(first.cwd, 'history'))).toBe(false);

  const short = await merge();
  expect(short).toMatchObject({ exitCode: 1, outputs: { conclusion: 'failure', total: '1' } });
  expect(messages(short)).toMatch(/no results from shard 2\/2.*3 cases of 4 never ran/s);

  const second = await leg(two, { variables: 'word=nonsense' });
  const failed = await merge();
  expect(failed).toMatchObject({ exitCode: 1, warnings: [], outputs: { total: '4', failed: '1' } });
  expect(failed.artifacts).toMatchObject([{ name: expect.stringMatching(/^cli-test-report-\w+$/) }]);
  expect(failed.summary).toMatch(/full report.*Shards.*1 of 2<\/td><td>✅.*2 of 2<\/td><td>❌/s);
  expect(failed.errors).toMatchObject([{ title: 'FAIL shaky', file: cases }]);
  expect(failed.outputs.artifacts).toBe(second.outputs.artifacts);
  expect(failed.summary).toContain(`href="${JSON.parse(second.outputs.artifacts)[0].url}"`);

  await leg(two, {}, '2');
  const passed = await merge();
  expect(passed).toMatchObject({ exitCode: 0, errors: [], outputs: { conclusion: 'success', passed: '4' } });
  expect(ids(passed.cwd)).toEqual(['a', 'long', 'b', 'shaky']);
  expect(readFileSync(passed.outputs['junit-xml'], 'utf8').match(/<testcase /g)).toHaveLength(4);
  expect((await readHistory(join(passed.cwd, 'history'))).history.cases.size).toBe(4);

  expect(await downloadAllFault(service.artifacts)).toBeUndefined();

  const { path } = first.artifacts.find(({ name }) => name.endsWith('results.json'));
  writeFileSync(path, readFileSync(path).reverse());
  expect(messages(await merge())).toContain('did not arrive as it was uploaded');
});

test('shards and merge read the bare JSON that release 1.0.0 uploaded, beside zips', { timeout: 60_000 }, async () => {
  const service = await artifactService();
  const job = (inputs) => runAction({ cwd: sandbox({ [cases]: suite, ...history }), service, inputs });
  const makeBare = ({ artifacts: [artifact] }) => {
    const { bytes } = unzip(artifact.path)[artifact.name];
    writeFileSync(artifact.path, bytes);
    const digest = `sha256:${createHash('sha256').update(bytes).digest('hex')}`;
    Object.assign(artifact, { size: bytes.length, digest, mimeType: 'application/json' });
  };
  const plan = await job({ command: 'plan', cases, shards: 2, 'history-dir': 'history' });
  makeBare(plan);
  const legs = await Promise.all(
    JSON.parse(plan.outputs.matrix).shard.map((shard) => job({ cases, shard, 'report-format': 'none' })),
  );
  makeBare(legs[0]);
  expect(await job({ command: 'merge' })).toMatchObject({ exitCode: 0, outputs: { passed: '4' } });
});

test.each([
  { what: 'a merge with no results', inputs: { command: 'merge' }, says: 'No shard has uploaded results' },
  { what: 'a merge with the service down', inputs: { command: 'merge' }, fault: 'down', says: 'Could not download' },
  { what: 'a leg whose timings are gone', inputs: { cases, shard: '1/2@0123456789' }, says: "plan's timings" },
  {
    what: 'a plan that cannot upload',
    inputs: { command: 'plan', cases, shards: 2, 'history-dir': 'history' },
    fault: 'full',
    says: 'Could not upload the timings',
  },
  { what: 'a merge on act', inputs: { command: 'merge' }, fault: 'act', says: 'give merge the input shard-results' },
  {
    what: 'a plan with timings on act',
    inputs: { command: 'plan', cases, shards: 2, 'history-dir': 'history' },
    fault: 'act',
    says: 'leave out plan',
  },
  { what: 'a merge of no folder', inputs: { command: 'merge', 'shard-results': 'absent' }, says: 'absent' },
  { what: 'a plan without its command', inputs: { cases, shards: 2 }, says: 'is for "command: plan"' },
])('$what is an error', async ({ inputs, fault, says }) => {
  const step = await runAction({
    cwd: sandbox({ [cases]: suite, ...history }),
    service: await artifactService(fault),
    env: fault === 'down' ? { ACTIONS_ARTIFACT_UPLOAD_TIMEOUT_MS: '1000' } : {},
    inputs: { ...inputs, 'fail-on-failure': false },
  });
  expect(step).toMatchObject({ exitCode: 2, outputs: { conclusion: 'failure' } });
  expect(JSON.stringify(step.errors)).toContain(JSON.stringify(says).slice(1, -1));
});

test('--last-failed runs what failed in the merged shards', async () => {
  const cwd = sandbox({ [cases]: suite });
  await cli(cwd, ['run', cases, '--shard', '1/1', '--var', 'word=nonsense', '--output-dir', 'leg']);
  await cli(cwd, ['merge', 'leg']);
  await cli(cwd, ['run', cases, '--last-failed']);
  expect(ids(cwd)).toEqual(['shaky']);
});

test('the same on the command line, with an empty shard', { timeout: 60_000 }, async () => {
  const cwd = sandbox({ [cases]: suite, ...history });
  const run = (line) => cli(cwd, line.split(' '));
  const planned = await run(`plan ${cases} --shards 4 --history-dir history --timings t.json --output-format json`);
  const { matrix, shards } = JSON.parse(planned.stdout);
  expect(shards.map((shard) => shard.cases)).toEqual([['long'], ['a', 'b'], ['shaky'], []]);
  expect(await run(`run ${cases} --shard ${matrix.shard[0]}`)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('timings of its plan'),
  });
  const legs = await Promise.all(
    matrix.shard.map((shard, at) => run(`run ${cases} --shard ${shard} --timings t.json --output-dir legs/${at}`)),
  );
  expect(legs.map(({ exitCode }) => exitCode)).toEqual([0, 0, 0, 0]);
  expect(await run('merge legs')).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('4 cases: 4 passed') });
  expect((await run('merge legs --output-dir legs/0')).stderr).toContain('which merge replaces');
  rmSync(join(cwd, 'legs/1'), { recursive: true });
  expect(await run('merge .')).toMatchObject({ exitCode: 1, stdout: expect.stringContaining('from shard 2/4') });
  expect(await run('merge history')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('no results') });
});
