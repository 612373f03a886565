import { existsSync, mkdirSync, readdirSync, readFileSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { artifactService, runAction } from '../support/action.ts';
import { cli, readResults } from '../support/cli.ts';
import { posixTest, STACK_TRACE, UNLESS_HUNG, wholeReports } from '../support/faults.ts';
import { isAlive, whenWritten } from '../support/processes.ts';
import { sandbox } from '../support/sandbox.ts';
import { unzip } from '../support/unzip.ts';

const TEARDOWN = 'teardown: { steps: [{ command: touch torn-down }] }';
const READY = "(await import('node:fs')).writeFileSync('ready', 'yes')";

/** Starts one run for each signal, and sends it once `isDue`, which by default awaits the file `ready`. */
function interrupted(files, { isDue = (folder) => whenWritten(join(folder, 'ready')), then = (_folder) => {} } = {}) {
  return Promise.all(
    (['SIGINT', 'SIGTERM'] as const).map(async (sent) => {
      const folder = sandbox(files);
      const run = cli(folder, ['run', 'cases.yaml'], UNLESS_HUNG);
      const ready = await isDue(folder);
      run.kill(sent);
      then(folder);
      const { exitCode, signal, all } = await run;
      expect(all).not.toMatch(STACK_TRACE);
      return { folder, ready, sent, exitCode, signal, has: (name) => existsSync(join(folder, name)) };
    }),
  );
}

posixTest('a signal ends loading at once, even if that never yields', async () => {
  const runs = await interrupted({
    'cases.yaml': 'setup: { plugins: [./slow.mjs] }\ntest_cases: [{ name: a, command: touch ran }]',
    'slow.mjs': `${READY}; for (;;);`,
  });
  for (const { sent, signal, has } of runs)
    expect([signal, has('ran'), has('.cli-test')]).toEqual([sent, false, false]);
});

posixTest('a signal during setup stops it, and the teardown is tried', async () => {
  const runs = await interrupted({
    'cases.yaml': `setup: { steps: [{ run: 'trap "" TERM; sleep 900 & echo $! > ready; wait' }] }
${TEARDOWN}
test_cases: [{ name: a, command: touch ran }]`,
  });
  for (const { folder, exitCode, ready, has } of runs) {
    expect([exitCode, isAlive(ready), has('ran'), has('torn-down')]).toEqual([1, false, false, true]);
    expect(wholeReports(folder)).toMatchObject({ conclusion: 'failure', details: [{ status: 'cancelled' }] });
  }
});

posixTest('a signal during a comparison cancels its case', async () => {
  const runs = await interrupted({
    'cases.yaml': `setup: { plugins: [./slow.mjs] }
${TEARDOWN}
test_cases:
  - { name: a, command: touch a, expected: { compare_files: { actual: a, baseline: cases.yaml, type: endless } } }`,
    'slow.mjs': `export default { comparers: { endless: { async compare() { ${READY}; for (;;); } } } };`,
  });
  for (const { folder, exitCode, has } of runs) {
    expect([exitCode, has('torn-down')]).toEqual([1, true]);
    expect(wholeReports(folder).details).toMatchObject([{ status: 'cancelled' }]);
  }
});

posixTest('a signal during zipping leaves the verdict, and no part of a zip', async () => {
  const files = {
    'cases.yaml': `test_cases:
  - { name: a, matrix: { n: [1, 2] }, run: 'head -c 10000000 /dev/urandom > "$output_dir/big"; exit 1' }`,
  };
  const isDue = (folder) =>
    vi.waitUntil(() => existsSync(join(folder, '.cli-test/archives')) && 'yes', { timeout: 60_000, interval: 5 });
  for (const { folder, exitCode } of await interrupted(files, { isDue })) {
    const { details } = wholeReports(folder);
    expect([exitCode, ...details.map(({ status }) => status)]).toEqual([1, 'failed', 'failed']);
    const zips = readdirSync(join(folder, '.cli-test/archives')).map((name) => `archives/${name}`);
    expect(zips).toEqual(details.flatMap(({ archive }) => archive?.path ?? []));
    for (const zip of zips) expect(unzip(join(folder, '.cli-test', zip))['output/big'].bytes.length).toBe(1e7);
  }
});

posixTest('a signal after the last case leaves the verdict to the cases and the teardown', async () => {
  const ending = (code) => ({
    'cases.yaml': `teardown: { steps: [{ run: 'echo yes > ready; until test -e sent; do sleep 0.02; done; exit ${code}' }] }
test_cases: [{ name: a, command: "true" }]`,
  });
  const then = (folder) => writeFileSync(join(folder, 'sent'), '');
  for (const code of [0, 1]) {
    for (const { folder, exitCode } of await interrupted(ending(code), { then })) {
      const { conclusion, passed, errors } = wholeReports(folder);
      expect([exitCode, conclusion, passed, errors.length]).toEqual([code, code ? 'failure' : 'success', 1, code]);
    }
  }
});

posixTest('plugins whose teardowns hang share one deadline, and each gets a turn', async () => {
  const names = Array.from({ length: 8 }, (_, index) => `p${index}.mjs`);
  const plugin = `import { appendFileSync } from 'node:fs';
export default {
  teardown: ({ signal }) => new Promise(() => {
    appendFileSync('begun', 'x');
    const timer = setTimeout(() => appendFileSync('long', 'x'), 1000);
    signal.addEventListener('abort', () => clearTimeout(timer));
  }),
};`;
  const runs = await interrupted({
    'cases.yaml': `setup: { plugins: [${names.map((name) => `./${name}`)}] }
test_cases: [{ name: a, run: 'echo yes > ready; exec sleep 900' }]`,
    ...Object.fromEntries(names.map((name) => [name, plugin])),
  });
  for (const { folder, exitCode, has } of runs) {
    const count = (name) => (has(name) ? readFileSync(join(folder, name), 'utf8').length : 0);
    expect([exitCode, count('begun')]).toEqual([1, names.length]);
    expect(count('long'), 'turns of 1.5 s that start within 5 s').toBeLessThanOrEqual(4);
    expect(wholeReports(folder).errors[0].message).toContain('was stopped in teardown');
  }
});

posixTest('SIGTERM during an upload costs one warning, and neither the verdict nor the zip', async () => {
  const service = await artifactService('slow');
  const cwd = sandbox({ 'cases.yaml': 'test_cases: [{ name: a, command: "false" }]' });
  const running = runAction({ cwd, inputs: { cases: 'cases.yaml' }, service });
  await vi.waitUntil(() => service.requests > 1, { timeout: 60_000 });
  await running.cancel('SIGTERM');
  const step = await running;
  expect(step).toMatchObject({ exitCode: 1, outputs: { failed: '1', artifacts: '[]' } });
  expect(step.warnings).toMatchObject([{ message: expect.stringContaining('cancelled') }]);
  expect(unzip(join(cwd, '.cli-test/archives/a.zip'))).toHaveProperty(['stdout.log']);
});

const GOLDEN = 'new line\n'.repeat(200_000);

posixTest.each([
  ['golden', 'a.txt'],
  ['h', 'history.json'],
  ['.cli-test', 'report.html'],
  ['.cli-test', 'results.json'],
  ['.cli-test', 'junit.xml'],
])('SIGKILL as %s/%s is written leaves no half file, and the next run works', async (place, file) => {
  const folder = sandbox({
    'cases.yaml': 'test_cases: [{ name: a, command: cat new.txt, expected: { stdout: { baseline: golden/a.txt } } }]',
    'new.txt': GOLDEN,
    'golden/a.txt': 'old\n',
  });
  mkdirSync(join(folder, place), { recursive: true });
  const args = ['run', 'cases.yaml', '--history-dir', 'h', '--update-baseline', '--yes'];
  // A killed run cannot clear its temporary folder.
  const run = cli(folder, args, { env: { TMPDIR: sandbox() } });
  let isSent = false;
  const watcher = watch(join(folder, place), (_, name) => {
    if (!name?.includes(file)) return;
    isSent = true;
    run.kill('SIGKILL');
  });
  onTestFinished(() => watcher.close());
  await run;
  await vi.waitUntil(() => isSent);
  const ifThere = (name, check) => existsSync(join(folder, name)) && check(readFileSync(join(folder, name), 'utf8'));
  expect(['old\n', GOLDEN].includes(readFileSync(join(folder, 'golden/a.txt'), 'utf8'))).toBe(true);
  for (const name of ['h/cli-test-history.json', '.cli-test/results.json'])
    ifThere(name, (text) => expect(JSON.parse(text)).toHaveProperty('version'));
  ifThere('.cli-test/junit.xml', (text) => expect(text).toMatch(/<\/testsuites>\n$/));
  ifThere('.cli-test/report.html', (text) => expect(text).toMatch(/<\/html>\s*$/));

  expect((await cli(folder, args, UNLESS_HUNG)).exitCode).toBe(0);
  expect(readResults(folder).warnings).toEqual([]);
  expect(readdirSync(folder, { recursive: true }).filter((name) => /\.tmp$|lock-/.test(String(name)))).toEqual([]);
});
