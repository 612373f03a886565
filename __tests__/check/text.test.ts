import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectedSchema } from '../../src/check/schema.ts';
import { MIB } from '../../src/limits.ts';
import { check, messages, ran } from '../support/check.ts';

const LOG = 'start\r\nstep 1 residual 1.5D-01\nERROR disk (full)\nstep 2 residual 2.5E-07\ndone\n';
const residual = (bounds) => ({ value: { pattern: 'residual\\s+(\\S+)$', ...bounds } });

test.each([
  [{ equals: 'a' }, 'a\n'],
  [{ equals: 'a\n' }, 'a'],
  [{ equals: '', line_count: '0' }, ''],
  [
    { contains: ['(full)', 'start\nstep'], not_contains: 'error', matches: '^start', not_matches: ['^disk', '^$'] },
    LOG,
  ],
  [{ in_order: ['^start$', 'step', 'step', '^done'], last_line: '^done$', line_count: '5' }, LOG],
  [{ last_line: 'b', line_count: '>=3' }, 'a\nb\n \n'],
  [
    {
      count: [
        { pattern: '^step', is: '2' },
        { pattern: '^', is: '5' },
        { pattern: 'x', is: '<1' },
      ],
    },
    LOG,
  ],
  [residual({ equals: '2.5e-7', min: '2.5e-7', max: '1e-6' }), LOG],
  [residual({ equals: '1000', rtol: '0.01' }), 'residual 1.01D+03'],
  [residual({ equals: '1', atol: '0.1' }), 'residual 1.1'],
  [{ value: { pattern: '\\d+', equals: '7' } }, '5 6 7'],
  [{ transform: [{ include: 'step' }, { replace: { pattern: ' res.*', with: '' } }], equals: 'step 1\nstep 2' }, LOG],
  [{ transform: { include: 'WARN' }, line_count: '0' }, LOG],
])('%j passes', async (stdout, output) => {
  expect(await check({ stdout }, ran(0, output, 'error'))).toMatchObject({ failures: [], warnings: [] });
});

test.each([
  [{ equals: 'a' }, 'a\n\n', 'equals', 'line 2: ""\n  expected: no more lines'],
  [{ equals: 'a\nb' }, 'a\n', 'equals', 'it ends after line 1\n  expected next: "b"'],
  [{ equals: 'a\nb' }, 'a\nb \n', 'equals', 'line 2: "b "\n  expected: "b"'],
  [{ equals: 'a' }, `a${'\n'.repeat(200_000)}`, 'equals', 'line 2'],
  [{ not_contains: ['x', 'disk'] }, LOG, 'not_contains.1', 'line 3: ERROR disk (full)'],
  [{ not_contains: 'x' }, `${'.'.repeat(65_500)}x${'.'.repeat(900)}`, 'not_contains.0', /line 1: …\.{40}x\.+…$/],
  [{ not_matches: '^ERROR' }, LOG, 'not_matches.0', 'line 3: ERROR'],
  [{ matches: '^done' }, LOG, 'matches.0', '(?m)'],
  [
    { in_order: ['start', 'done', 'step \\d'] },
    LOG,
    'in_order.2',
    /item 2 matched line 5.*\n.*earlier, first on line 2/,
  ],
  [{ in_order: ['done', 'done'] }, LOG, 'in_order.1', 'earlier'],
  [{ in_order: ['disk (full)'] }, LOG, 'in_order.0', 'read as a pattern'],
  [{ last_line: 'start' }, LOG, 'last_line.0', 'line 5: done'],
  [{ last_line: '.*' }, '', 'last_line.0', 'empty'],
  [{ line_count: '<2' }, 'a\nb', 'line_count', 'has 2 lines, expected <2'],
  [{ count: { pattern: 'step', is: '>=3' } }, LOG, 'count.0', /2 times, expected >=3\n {2}line 2.*\n {2}line 4/],
  [residual({ max: '1e-8' }), LOG, 'value.0', 'is 2.5E-07, expected at most 1e-8\n  line 4'],
  [residual({ max: '1' }), `${LOG}residual NaN`, 'value.0', 'not a number'],
  [residual({ max: '1' }), 'residual *****', 'value.0', 'not a number'],
  [residual({ max: '1' }), 'nothing', 'value.0', 'has no value'],
  [residual({ equals: 'inf', rtol: '1' }), 'residual 5', 'value.0', 'expected inf (rtol 1)'],
  [residual({ equals: '9007199254740993' }), 'residual 9007199254740992', 'value.0', 'off by 1'],
  [residual({ min: '9007199254740993' }), 'residual 9007199254740992', 'value.0', 'at least'],
  [{ transform: [{ exclude: '^start' }, 'sort'], not_contains: 'done' }, LOG, 'not_contains.0', 'line 5: done'],
  [{ transform: { include: 'step' }, contains: 'residual 2.5E-08' }, LOG, 'contains.0', 'nearest is line 4'],
  [{ transform: { include: 'zebra' }, contains: 'done' }, LOG, 'contains.0', '"zebra" matches no line'],
])('%j fails with evidence', async (stdout, output, path, evidence) => {
  const verdict = await check({ stdout }, ran(0, output));
  expect(verdict).toMatchObject({ status: 'failed', failures: [{ file: `stdout.${path}` }] });
  expect(messages(verdict)[0]).toMatch(evidence);
});

test('a pass on what a transform emptied is not silent', async () => {
  const after = (transform) => check({ stdout: { transform, not_contains: 'ERROR' } }, ran(0, LOG));
  expect(await after({ include: 'zebra' })).toMatchObject({ status: 'passed', warnings: [{}] });
  expect((await after({ between: { start: 'zebra' } })).status).toBe('error');
});

test('each stream starts on a line of its own, in its own encoding', async () => {
  const subject = ran(0, 'a', 'ERROR', Buffer.from('é\r\n', 'utf16le'));
  subject.logs[1].encoding = 'utf-16';
  const expected = { stdout: { equals: 'a\né' }, stderr: { equals: 'ERROR' }, output: { not_matches: '^ERROR$' } };
  expect((await check(expected, subject)).failures).toMatchObject([{ file: 'output.not_matches.0' }]);
});

test('files are read however they were saved', async () => {
  const subject = ran(
    0,
    Buffer.from('\ufeffcafé\r\n', 'utf16le'),
    Buffer.from('café\n', 'latin1'),
    '\ufeffcafé',
    Buffer.of(0xd6, 0xd0),
  );
  const files = [
    ...['0', '1', '2'].map((path) => ({ path, equals: 'café' })),
    { path: '3', encoding: 'gbk', equals: '中' },
  ];
  expect(messages(await check({ files }, subject))).toEqual([]);
});

test.each([
  [{ path: '0' }, 'passed'],
  [{ path: '0', exists: 'false' }, 'failed'],
  [{ path: 'gone', exists: 'false' }, 'passed'],
  [{ path: 'gone' }, 'failed'],
  [{ path: 'gone', not_contains: 'x' }, 'failed'],
  [{ path: 'folder', not_contains: 'x' }, 'error'],
  [{ path: '0', baseline: '0' }, 'error'],
  [{ path: '0', baseline: '1' }, 'failed'],
  [{ path: '0', baseline: '1', atol: '0.2' }, 'passed'],
])('the file %j is %s', async (files, status) => {
  const subject = ran(0, 'x 1.0\n', 'x 1.1\n');
  mkdirSync(join(subject.workspace, 'folder'));
  expect((await check({ files }, subject)).status).toBe(status);
});

test.skipIf(process.platform === 'win32')('a FIFO is an error', async () => {
  const subject = ran(0);
  execFileSync('mkfifo', [join(subject.workspace, 'pipe')]);
  expect(messages(await check({ files: { path: 'pipe', not_contains: 'x' } }, subject))[0]).toContain('a pipe');
});

test('a stale file warns, and must not become a baseline', async () => {
  const subject = { ...ran(0, 'a', 'b'), startedMs: Date.now() + 60_000 };
  expect(await check({ files: { path: '0', baseline: '1' } }, subject)).toMatchObject({
    warnings: [{ message: expect.stringContaining('stale') }],
    diffs: [{ unfit: true }],
  });
});

test('bytes that are no characters differ from a golden file', async () => {
  const subject = ran(0, Buffer.of(0xe9), 'x');
  const against = (byte) => {
    writeFileSync(join(subject.workspace, 'golden'), Buffer.of(byte, 0x0a, 0x78));
    return check({ output: { baseline: 'golden' } }, subject);
  };
  expect([(await against(0xe9)).status, (await against(0xe8)).status]).toEqual(['passed', 'failed']);
});

test('max_duration', async () => {
  expect((await check({ max_duration: '2' }, ran(0))).status).toBe('passed');
  expect(messages(await check({ max_duration: '1.5' }, ran(0)))[0]).toContain('took 2 s, expected at most 1.5 s');
});

test('text longer than a window is checked to its end', async () => {
  const subject = ran(0, `${'step   ok\n'.repeat(1_800_000)}residual\n\n  3\n`);
  const stdout = { ...residual({ equals: '3' }), count: { pattern: '^step\\s+ok', is: '1800000' } };
  expect(messages(await check({ stdout }, subject))).toEqual([]);
});

test('a line too long to judge is an error, not a pass', async () => {
  const subject = ran(0, 'BEGIN');
  truncateSync(subject.logs[0].stdout, 20 * MIB);
  appendFileSync(subject.logs[0].stdout, 'END');
  const verdict = await check({ stdout: { not_matches: 'BEGIN.*END', last_line: 'BEGIN' } }, subject);
  expect(messages(verdict)).toEqual([expect.stringContaining('in parts'), expect.stringContaining('longer than 4 MB')]);
});

test.each([
  [{ stdout: {} }, 'checks no text'],
  [{ stdout: { transform: 'trim' } }, 'checks no text'],
  [{ files: { path: 'a', transform: 'trim' } }, 'checks no text'],
  [{ stdout: { contains: [] } }, 'must not be empty'],
  [{ stdout: { contains: '' } }, 'must not be empty'],
  [{ stdout: { in_order: ['a', ''] } }, 'must not be empty'],
  [{ stdout: { not_contains: '\r' } }, 'can never be found'],
  [{ stdout: { not_matches: '\\r$' } }, 'can never be found'],
  [{ stdout: { line_count: 'many' } }, 'whole number'],
  [{ stdout: { contains: 'a', rtol: '1' } }, 'needs `baseline`'],
  [{ stdout: residual({ rtol: '1' }) }, 'checks nothing'],
  [{ stdout: residual({ min: '1', atol: '1' }) }, 'needs `equals`'],
  [{ stdout: residual({ min: '2', max: '1' }) }, 'above'],
  [{ stdout: residual({ equals: 'nan' }) }, 'must be a number'],
  [{ files: { path: 'a', exists: 'false', contains: 'a' } }, 'exists: false'],
  [{ files: { path: 'a', contains: 'a', encoding: 'utf-9' } }, 'must name an encoding'],
])('refuses %j', (expected, message) => {
  expect(expectedSchema.safeParse(expected).error?.issues).toMatchObject([
    { message: expect.stringContaining(message) },
  ]);
});
