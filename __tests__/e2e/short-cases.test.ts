// What makes short cases cheap must not show: folders that pass from case to case, and places that are given up early.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runSuite } from '../../dist/index.js';
import { runCases } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';
import { runs } from '../support/seed.ts';

const suiteOf = (cases, rest = {}) => JSON.stringify({ test_cases: cases, ...rest });
const sh = (name, script, rest = {}) => ({ name, command: 'sh', args: ['-c', script], ...rest });
const OUT = '"$CLI_TEST_OUTPUT_DIR"';
const IS_NEW = `test -z "$(ls -A ${OUT})" && test -n "$(find ${OUT} -type d -perm -700)" && test "$(ls -A ${OUT}/../..)" = attempt-1 && test "$(ls -A ${OUT}/.. | grep -v 'std....log')" = output`;
const until = (file) => `until test -e ${file}; do sleep 0.02; done`;

describe.runIf(process.platform === 'linux' && existsSync('/usr/bin/python3'))('a folder of its own', () => {
  const automatic = { env: { CLI_TEST_LAUNCHER: '' } };

  test('the outer folders pass on, {output_dir} is always new, and none stays', async () => {
    // Unlike an inode's number, its time of birth is not given out again.
    const cases = Array.from({ length: 20 }, (_, n) => sh(`c${n}`, `sleep 0.01; stat -c '%w %n' ${OUT}/.. ${OUT}`));
    const { results, folder } = await runCases(suiteOf(cases), automatic);
    const outputs = results.details.map(({ output }) => output);
    expect(outputs).toEqual(cases.map(({ name }) => expect.stringContaining(`/cases/${name}/attempt-1/output`)));
    const births = (line) => new Set(outputs.map((output) => output.split('\n')[line].split(' /')[0])).size;
    expect(births(0)).toBeLessThan(cases.length);
    expect(births(1)).toBe(cases.length);
    expect(readdirSync(join(folder, '.cli-test/cases'))).toEqual([]);
  });

  test('a process that has broken away cannot write into that of a later case', async () => {
    const late = `cd ${OUT}; touch "$0/ready"; ${until('"$0/go"')}; touch late; touch "$0/done"`;
    const { statuses } = await runCases(
      suiteOf([
        sh('leaves', `setsid -f timeout 20 sh -c '${late}' "$PWD" >/dev/null 2>&1; ${until('ready')}`),
        sh('next', `touch go; ${until('done')}; ${IS_NEW}`),
      ]),
      automatic,
    );
    expect(statuses).toEqual({ leaves: 'passed', next: 'passed' });
  });

  test('each repeat has its own, and an empty one is not stale', async () => {
    const expected = { compare_files: [{ actual: '{output_dir}', baseline: 'empty' }] };
    const cases = [sh('a', 'mkdir -p empty; sleep 0.05'), { name: 'b', command: 'true', expected }];
    const plain = await runCases(suiteOf(cases), { args: ['--strict', '--keep'] });
    for (const args of [['--strict'], ['--strict', '--repeat', '3']]) {
      const fast = await runCases(suiteOf(cases), { args, ...automatic });
      expect(fast.cases.b).toMatchObject({
        status: plain.cases.b.status,
        warnings: plain.cases.b.warnings.map(() => ({})),
      });
    }
  });
});

describe.skipIf(process.platform === 'win32')('a place that is given up', () => {
  /** Whether `next`, which waits for a place, starts before `first` has been judged. */
  async function startsEarly(first, options = {}, next = {}) {
    const cases = [
      sh('blocks', until('released'), { resources: { priority: 2 } }),
      { ...sh('first', 'echo hi'), ...first, resources: { priority: 1, ...first.resources } },
      sh('next', 'touch released', next),
    ];
    const workspace = sandbox({ 'cases.json': suiteOf(cases), 'hi.txt': 'hi\n' });
    const events = [];
    const onEvent = ({ type, id, result }) => void events.push(`${type} ${id ?? result?.id}`);
    const results = await runSuite({
      cases: [join(workspace, 'cases.json')],
      workspace,
      workers: 2,
      onEvent,
      ...options,
    });
    expect(results.details.map(({ status }) => status)).toEqual(['passed', 'passed', 'passed']);
    return events.indexOf('case-started next') < events.indexOf('case-finished first');
  }

  test('goes to the next case before quick checks are made', async () => {
    expect(await startsEarly({ expected: { return_code: 0, stdout: { contains: 'hi' } } })).toBe(true);
  });

  test.each([
    ['a comparison', { expected: { stdout: { baseline: 'hi.txt' } } }],
    ['a check of a file', { expected: { files: [{ path: 'hi.txt', contains: 'hi' }] } }],
    ['a pattern', { expected: { output_matches: 'h.' } }],
    ['much output', { args: ['-c', 'yes | head -c 1000000'] }],
    ['a process that is left', { args: ['-c', 'sleep 20 &'] }],
    ['cleanup', { after: [{ command: 'true' }] }],
    ['a retry', { retry_count: 1 }],
    ['a lock', { resources: { locks: 'db' } }],
    ['a case that depends on it', {}, {}, { depends_on: 'first' }],
    ['retries', {}, { retries: 1 }],
    ['fail-fast', {}, { failFast: true }],
  ])('is kept for %s', async (_, first, options, next) => {
    expect(await startsEarly(first, options, next)).toBe(false);
  });

  test('leaves the logs to those who want them, and an excerpt to all', async () => {
    const suite = suiteOf([sh('a', 'echo out; echo err >&2')]);
    const args = ['-j', '2'];
    expect((await runCases(suite, { args })).cases.a.output).toBe('out\nerr\n');
    expect((await runCases(suite, { args: [...args, '--live'] })).all).toMatch(/\bout\n.*\berr\n/);
    const { folder } = await runCases(suite, { args: [...args, '--keep'] });
    expect(readFileSync(join(folder, '.cli-test/cases/a/attempt-1/stderr.log'), 'utf8')).toBe('err\n');
  });

  test.runIf(process.platform === 'linux')('shows a log that is in memory to a check on a worker thread', async () => {
    // With a larger pipe (F_SETPIPE_SZ), the command ends at once. Its stdout is too long to search on the main thread.
    const script = 'fcntl STDOUT, 1031, 1 << 20; syswrite STDOUT, "x" x 300000; print STDERR "ERROR"';
    const expected = { return_code: 0, output: { not_contains: 'ERROR' } };
    const cases = Array.from({ length: 10 }, (_, n) => ({
      name: `c${n}`,
      command: 'perl',
      args: ['-e', script],
      expected,
    }));
    const { results } = await runCases(suiteOf(cases), { args: ['-j', '2'] });
    expect(results.details).toMatchObject(
      cases.map(() => ({ status: 'failed', message: expect.stringContaining('ERROR') })),
    );
  });

  test('is kept by a case that inherits an encoding', async () => {
    const cases = ['a', 'b', 'c'].map((name) =>
      sh(name, String.raw`printf 'caf\351'`, { expected: { stdout: { equals: 'café' } } }),
    );
    const { statuses } = await runCases(suiteOf(cases, { defaults: { encoding: 'latin1' } }), { args: ['-j', '2'] });
    expect(statuses).toEqual({ a: 'passed', b: 'passed', c: 'passed' });
  });

  test('never lets more commands run than there are workers', async () => {
    const cases = Array.from({ length: 60 }, (_, n) => sh(`c${n}`, 'echo 1 >> log; sleep 0.01; echo -1 >> log'));
    const { folder, results } = await runCases(suiteOf(cases), { args: ['-j', '3'] });
    let running = 0;
    const counts = readFileSync(join(folder, 'log'), 'utf8')
      .split('\n')
      .map((change) => (running += Number(change)));
    expect(Math.max(...counts)).toBeLessThanOrEqual(3);
    expect(results.passed).toBe(60);
    expect(results.schedule.shortest).toBeLessThanOrEqual(results.schedule.duration);
  });
});

test.skipIf(process.platform === 'win32')(
  'short cases end as they do one at a time, each in a new folder',
  async () => {
    const deed = fc.constantFrom(
      ...['true', 'true', 'true', 'echo word', 'echo word >&2', 'printf wo; printf rd >&2', 'yes | head -c 70000'],
      ...[
        String.raw`printf 'w\000o\000r\000d\000\n\000'`,
        String.raw`printf '\357\273\277word\r\n'`,
        String.raw`printf 'caf\351 \303'`,
      ],
      ...['printf wo; sleep 0.03; echo rd', 'echo wo > /dev/stderr; echo rd > /dev/stderr', 'yes word | head -c 60000'],
      ...[`touch ${OUT}/file`, `mkdir ${OUT}/.sub`, `touch ${OUT}/../beside`, `touch ${OUT}/../../above`],
      ...[`chmod 500 ${OUT}`, `rmdir ${OUT}`, `rmdir ${OUT}; ln -s . ${OUT}`],
    );
    const expected = fc.constantFrom(
      { return_code: 0 },
      { output_contains: 'word' },
      { stderr: { equals: '' } },
      { stdout: { not_contains: 'word' } },
      { output_matches: 'w.rd' },
      { output: { not_contains: 'café' } },
      { stdout: { equals: 'word\n', line_count: 1 } },
    );
    const keys = fc.constantFrom({}, {}, {}, { merge_stderr: true }, { expected_failure: true });
    const drawn = fc.array(fc.record({ deed, expected, keys, code: fc.constantFrom(0, 0, 0, 3) }), {
      minLength: 50,
      maxLength: 50,
    });
    const seen = ({ results }) =>
      results.details.map(({ id, status, message, output, folder }) => ({ id, status, message, output, folder }));
    await fc.assert(
      fc.asyncProperty(drawn, async (draws) => {
        const suite = suiteOf(
          draws.map(({ deed, expected, keys, code }, n) =>
            sh(`c${n}`, `${IS_NEW} || echo used; ${deed}; exit ${code}`, { expected, ...keys }),
          ),
        );
        const fast = await runCases(suite, { args: ['-j', '2'], env: { CLI_TEST_LAUNCHER: '' } });
        const plain = await runCases(suite, { env: { CLI_TEST_LAUNCHER: 'execa' } });
        expect(seen(fast)).toEqual(seen(plain));
        expect(fast.results.details.filter(({ output }) => output.includes('used'))).toEqual([]);
        const kept = ({ folder }) => readdirSync(join(folder, '.cli-test/cases')).sort();
        expect(kept(fast)).toEqual(kept(plain));
        const logs = (run) =>
          kept(run).flatMap((name) =>
            ['stdout', 'stderr'].map((log) =>
              readFileSync(join(run.folder, `.cli-test/cases/${name}/attempt-1/${log}.log`), 'latin1'),
            ),
          );
        expect(logs(fast)).toEqual(logs(plain));
      }),
      { numRuns: runs(2), endOnFailure: true },
    );
  },
);
