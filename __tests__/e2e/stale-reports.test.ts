// A run that cannot start leaves no report of an earlier run.
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { newJob, runAction } from '../support/action.ts';
import { cli, repository } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

const FILES = {
  'good.yaml': 'test_cases: [{ name: a, command: node -e 0 }, { name: b, command: node -e 0 }]',
  'mixed.yaml': `test_cases:
  - { name: a, command: node -e 0 }
  - { name: b, command: node -e 0, expected: { return_code: 1 } }`,
  'typo.yaml': 'test_cases: [{ name: a, comand: b }]',
  'hangs.yaml': 'setup: { plugins: [./hangs.mjs] }\ntest_cases: [{ name: a, command: b }]',
  'hangs.mjs': `import { writeFileSync } from 'node:fs';
writeFileSync('loading', '');
await new Promise((done) => setTimeout(done, 50_000));`,
};
const PLACES = '--output-dir out --junit-xml copy.xml --csv copy.csv';
const REPORTS = ['out/results.json', 'out/junit.xml', 'out/report.html', 'out/archives', 'copy.xml', 'copy.csv'];

const run = (cwd, line) => cli(cwd, line.split(' '));
const reportsIn = (cwd, names = REPORTS) => names.filter((name) => existsSync(join(cwd, name)));

/** A folder in which a run has left every kind of report. */
async function afterRun() {
  const cwd = sandbox(FILES);
  await run(cwd, `run mixed.yaml ${PLACES}`);
  expect(reportsIn(cwd)).toEqual(REPORTS);
  return cwd;
}

function copyOf(folder) {
  const cwd = sandbox();
  cpSync(folder, cwd, { recursive: true });
  return cwd;
}

test('whatever keeps a command from starting, no report stays', { timeout: 120_000 }, async () => {
  const earlier = await afterRun();
  for (const line of [
    `run typo.yaml ${PLACES}`,
    `run none-*.yaml ${PLACES}`,
    `run good.yaml --tag none ${PLACES}`,
    `run good.yaml --retries many ${PLACES}`,
    `run good.yaml --annotations loud ${PLACES}`,
    `run good.yaml --stict ${PLACES}`,
    `run good.yaml ${PLACES} --shard`,
    `run good.yaml --shard 1/2 --timings good.yaml ${PLACES}`,
    `run good.yaml --update-baseline ${PLACES}`,
    `run ${PLACES}`,
    `merge nowhere ${PLACES}`,
    `merge nowhere --output-format pdf ${PLACES}`,
  ]) {
    const cwd = copyOf(earlier);
    const { exitCode } = await run(cwd, line);
    expect({ line, exitCode, left: reportsIn(cwd) }).toEqual({ line, exitCode: 2, left: [] });
  }
});

test.for(['SIGTERM', 'SIGKILL'])('nor after %s while the cases load', async (signal) => {
  const cwd = await afterRun();
  const loading = run(cwd, `run hangs.yaml ${PLACES}`);
  await vi.waitUntil(() => existsSync(join(cwd, 'loading')), 20_000).finally(() => loading.kill(signal));
  await loading;
  expect(reportsIn(cwd)).toEqual([]);
});

test('the last failures are still known', async () => {
  const cwd = await afterRun();
  await run(cwd, `run typo.yaml ${PLACES}`);
  const { stdout } = await run(cwd, `run mixed.yaml --last-failed ${PLACES} --output-format json`);
  expect(JSON.parse(stdout).details.map(({ id }) => id)).toEqual(['b']);
});

test('help, other commands and a folder that is not named remove nothing', async () => {
  const cwd = await afterRun();
  await run(cwd, `run good.yaml ${PLACES} --help`);
  await run(cwd, `validate typo.yaml ${PLACES}`);
  await run(cwd, 'run good.yaml --output-dir out --workspace');
  expect(reportsIn(cwd)).toEqual(REPORTS);
});

test('what is not ours stays, and no folder is made', async () => {
  const theirs = { 'out/results.json': '{}', 'copy.xml': '<testsuites name="pytest"/>', 'copy.csv': 'id,status\n' };
  const cwd = sandbox({ ...FILES, ...theirs });
  const before = readdirSync(cwd, { recursive: true });
  await run(cwd, `run typo.yaml ${PLACES}`);
  await run(cwd, 'run typo.yaml');
  await run(cwd, 'merge nowhere');
  expect(readdirSync(cwd, { recursive: true })).toEqual(before);
});

test('a folder that a live run holds stays', async () => {
  const cwd = await afterRun();
  writeFileSync(join(cwd, `out/.lock-${process.pid}-ab`), '');
  await run(cwd, 'run typo.yaml --output-dir out');
  expect(reportsIn(cwd)).toEqual(REPORTS);
});

test('merge fails once the shards could not start, and spares what it reads', { timeout: 120_000 }, async () => {
  const cwd = sandbox(FILES);
  const shard = (file, n) => run(cwd, `run ${file} --shard ${n}/2 --output-dir all/${n}`);
  const merge = (paths, into = 'all/merged') => run(cwd, `merge ${paths} --output-dir ${into}`);
  await Promise.all([shard('good.yaml', 1), shard('good.yaml', 2)]);
  expect((await merge('all', 'all/1')).stderr).toContain('which merge replaces');
  expect((await merge('all')).exitCode).toBe(0);
  // As a shell expands all/*/results.json.
  expect((await merge('all/1/results.json all/2/results.json all/merged/results.json')).exitCode).toBe(0);

  // A program under test may have left such a file among the cases' files.
  cpSync(join(cwd, 'all/1/results.json'), join(cwd, 'all/1/cases/a/results.json'));
  await Promise.all([shard('typo.yaml', 1), shard('typo.yaml', 2)]);
  expect(await merge('all')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('no results of a shard') });
  expect(reportsIn(cwd, ['all/merged/results.json', 'all/merged/junit.xml'])).toEqual([]);
});

test.for([{ cases: 'typo.yaml' }, { cases: 'good.yaml', variables: 'no pair' }, { command: 'merge' }])(
  'the action leaves none with %o',
  async (inputs) => {
    const cwd = await afterRun();
    const { outputs } = await runAction({ cwd, inputs: { ...inputs, 'output-dir': 'out', 'junit-xml': 'copy.xml' } });
    expect(outputs.conclusion).toBe('failure');
    expect(reportsIn(cwd)).toEqual(['copy.csv']);
  },
);

test("a later use of the action clears its own folder, and not the first use's", async () => {
  const [cwd, job] = [sandbox(FILES), newJob()];
  await run(cwd, 'run good.yaml --output-dir .cli-test-2');
  await runAction({ cwd, job, inputs: { cases: 'good.yaml', 'upload-artifacts': false } });
  await runAction({ cwd, job, inputs: { cases: 'good.yaml', retries: 'many' } });
  expect(reportsIn(cwd, ['.cli-test/results.json', '.cli-test-2/results.json'])).toEqual(['.cli-test/results.json']);
});

test('the library leaves none', async () => {
  const { runSuite } = await import(pathToFileURL(join(repository, 'dist/index.js')).href);
  const earlier = await afterRun();
  for (const options of [{ cases: ['typo.yaml'] }, { cases: ['good.yaml'], retries: -1 }, { stict: true }]) {
    const workspace = copyOf(earlier);
    await expect(runSuite({ ...options, workspace, outputDir: 'out' })).rejects.toThrow(/comand|retries|stict/);
    expect(reportsIn(workspace)).toEqual(['copy.xml', 'copy.csv']);
  }
});
