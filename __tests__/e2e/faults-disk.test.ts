import { chmodSync, chownSync, cpSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect } from 'vitest';
import { cli, readResults, repository } from '../support/cli.ts';
import { outcomes, posixTest, STACK_TRACE, UNLESS_HUNG, wholeReports } from '../support/faults.ts';
import { sandbox } from '../support/sandbox.ts';

const RUN = ['run', 'cases.yaml'];
const NOBODY = 65534;

/** No file can grow past `kb`, which to a writer is a full disk. */
async function runWithRoom(kb, folder, ...args) {
  const command = [process.execPath, join(repository, 'dist/cli.js'), ...RUN, ...args];
  const options = { ...UNLESS_HUNG, cwd: folder, reject: false, all: true };
  const run = await execa('bash', ['-c', `ulimit -S -f ${kb}; exec "$@"`, 'bash', ...command], options);
  expect(run.all).not.toMatch(STACK_TRACE);
  expect(readdirSync(folder, { recursive: true }).filter((name) => String(name).endsWith('.tmp'))).toEqual([]);
  return run;
}

posixTest('a disk that fills under a log, a zip or a baseline costs no truth and no baseline', async () => {
  const folder = sandbox({
    'golden.txt': 'old\n',
    'cases.yaml': `test_cases:
  - { name: log, run: 'head -c 2000000 /dev/zero || true; echo bad || true', expected: { stdout: { not_contains: bad } } }
  - { name: zip, cwd: "{output_dir}", run: 'for n in 1 2 3; do head -c 500000 /dev/urandom > $n; done; exit 1' }
  - name: baseline
    run: ulimit -S -f "$(ulimit -H -f)"; head -c 2000000 /dev/zero | tr '\\0' x > "$output_dir/new.txt"
    expected: { compare_files: { actual: "{output_dir}/new.txt", baseline: golden.txt } }
  - { name: small, command: echo fits }`,
  });
  expect((await runWithRoom(1024, folder, '--update-baseline', '--yes')).exitCode).toBe(1);
  const results = wholeReports(folder);
  expect(outcomes(results)).toEqual({
    log: expect.stringMatching(/^error: the command's output could not be kept: EFBIG/),
    zip: expect.stringMatching(/^failed/),
    baseline: expect.stringMatching(/^error: cannot update golden\.txt: EFBIG/),
    small: expect.stringMatching(/^passed/),
  });
  expect(results.warnings).toMatchObject([{ message: expect.stringMatching(/1 case got no zip: .*EFBIG/) }]);
  expect(readFileSync(join(folder, 'golden.txt'), 'utf8')).toBe('old\n');
});

posixTest('reports that do not fit are an error, and the history stays as it was', async () => {
  const folder = sandbox({
    'cases.yaml': `test_cases: [{ name: ${'long'.repeat(50)}, matrix: { n: [1, 2, 3, 4, 5, 6] }, command: "true" }]`,
  });
  expect((await cli(folder, [...RUN, '--history-dir', 'h'])).exitCode).toBe(0);
  const history = () => readFileSync(join(folder, 'h/cli-test-history.json'), 'utf8');
  const before = history();
  const { exitCode, all } = await runWithRoom(1, folder, '--history-dir', 'h');
  expect([exitCode, readResults(folder), history()]).toEqual([2, undefined, before]);
  for (const what of ['added to the history', 'results.json', 'junit.xml']) expect(all).toContain(`${what}: EFBIG`);
});

posixTest('a disk that is full from the start is refused', async () => {
  const { exitCode, stderr } = await runWithRoom(
    0,
    sandbox({ 'cases.yaml': 'test_cases: [{ name: a, command: "true" }]' }),
  );
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(/Cannot use \.cli-test as the output folder: EFBIG/)]);
});

posixTest('an output folder that is or becomes read-only is an error that names it', async () => {
  const folder = sandbox({ 'cases.yaml': 'test_cases: [{ name: a, command: chmod 555 .cli-test }]' });
  // Root ignores modes, and another user may not be able to reach the repository or our Node.
  const isRoot = process.getuid?.() === 0;
  cpSync(join(repository, 'dist'), join(folder, 'dist'), { recursive: true });
  cpSync(join(repository, 'package.json'), join(folder, 'package.json'));
  const node = isRoot ? join(folder, 'node') : process.execPath;
  if (isRoot) {
    cpSync(process.execPath, node);
    chownSync(folder, NOBODY, NOBODY);
  }
  mkdirSync(join(folder, 'locked'), { mode: 0o555 });
  const options = { ...UNLESS_HUNG, cwd: folder, reject: false, ...(isRoot && { uid: NOBODY, gid: NOBODY }) };
  const run = (...args) => execa(node, ['dist/cli.js', ...RUN, ...args], options);
  const [before, during] = await Promise.all([run('--output-dir', 'locked'), run()]);
  chmodSync(join(folder, '.cli-test'), 0o755);
  expect([before.exitCode, during.exitCode]).toEqual([2, 2]);
  expect(before.stderr).toMatch(/^error: Cannot use locked as the output folder: EACCES.*$/);
  expect(during.stderr).toMatch(/Cannot write the report \.cli-test\/results\.json: EACCES/);
});
