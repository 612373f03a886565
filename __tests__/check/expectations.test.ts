import { appendFileSync, rmSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectedSchema } from '../../src/check/schema.ts';
import { MIB } from '../../src/limits.ts';
import { check, messages, ran } from '../support/check.ts';

test.each([
  [{}, 0, 'passed'],
  [{}, 1, 'failed'],
  [{}, null, 'error'],
  [{ output_contains: [], output_matches: null }, 1, 'failed'],
  [{ output_contains: '', output_matches: '' }, 1, 'failed'],
  [{ output_contains: 'ok' }, 1, 'passed'],
  [{ return_code: '2' }, 2, 'passed'],
  [{ return_code: ['0', '>= 3'] }, 4, 'passed'],
  [{ return_code: ['0', '>= 3'] }, 2, 'failed'],
  [{ return_code: '!=0' }, 0, 'failed'],
  [{ output_contains: 'ok' }, 'SIGSEGV', 'crashed'],
  [{ return_code: '!=0' }, 'SIGSEGV', 'crashed'],
  [{ return_code: '<=1' }, 'SIGSEGV', 'crashed'],
  [{ return_code: '<0' }, 'SIGSEGV', 'passed'],
  [{ return_code: '-11' }, 'SIGSEGV', 'passed'],
  [{ return_code: '-11' }, 'SIGKILL', 'crashed'],
  [{ signal: 'SEGV' }, 'SIGSEGV', 'passed'],
  [{ signal: 'SIGSEGV', return_code: '0' }, 'SIGSEGV', 'failed'],
  [{ signal: 'SIGSEGV' }, 'SIGKILL', 'crashed'],
  [{ signal: 'SIGSEGV' }, 139, 'failed'],
  [{ return_code: '!=0' }, 0xc0000005, 'crashed'],
  [{ return_code: '0xC0000005' }, 0xc0000005, 'passed'],
  [{ return_code: '!=0' }, 0xc0150002, 'crashed'],
  [{ return_code: '!=0' }, 0x80070005, 'passed'],
  [{ return_code: '-1' }, 0xffffffff, 'passed'],
  [{ return_code: '0xFFFFFFFF' }, 0xffffffff, 'passed'],
  [{ return_code: '<0' }, 0xffffffff, 'passed'],
  [{ return_code: '>0' }, 0xffffffff, 'passed'],
  [{ return_code: '!=-1' }, 0xffffffff, 'failed'],
  [{ return_code: '<8' }, 0xffffffff, 'failed'],
])('%j on %s is %s', async (expected, end, status) => {
  const verdict = await check(expected, ran(end, 'ok'));
  expect([verdict.status, verdict.failures.length]).toEqual([status, status === 'passed' ? 0 : 1]);
});

test('an exit that was already judged meets only the written checks', async () => {
  const status = async (expected, end) => (await check(expected, ran(end), { onlyWritten: true })).status;
  expect([await status({}, 1), await status({}, 'SIGSEGV')]).toEqual(['passed', 'passed']);
  expect(await status({ return_code: '0' }, 1)).toBe('failed');
});

test('every check is reported, on its own line, with evidence', async () => {
  const expected = {
    return_code: '0',
    output_contains: ['start', 'converged in 12 steps', 'zebra'],
    output_matches: ['^start', 'residual: \\d+$'],
  };
  const { failures } = await check(expected, ran(3, 'start\nConverged in 14 steps\nresidual: nan\nbye\n'));
  expect(failures.map(({ file, message }) => `${file}: ${message}`)).toEqual([
    'return_code: the command exited with code 3, expected 0',
    'output_contains.1: the output does not contain "converged in 12 steps"\n  nearest is line 2: Converged in 14 steps',
    'output_contains.2: the output does not contain "zebra"\n  nothing is like it; the output ends with line 4: bye',
    'output_matches.1: the output does not match "residual: \\d+$"\n  nearest is line 3: residual: nan',
  ]);
});

test.each([
  ['', 'the output was empty'],
  ['all \x1b[32mpassed', 'colour codes'],
  [Buffer.from('all passed', 'utf16le'), 'does not look like UTF-8'],
  [`${'.'.repeat(9000)}all parsed${'.'.repeat(9000)}`, /line 1: …\.+all parsed\.+…$/],
])('names the cause (%#)', async (output, evidence) => {
  expect(messages(await check({ output_contains: 'all passed' }, ran(0, output)))[0]).toMatch(evidence);
});

test('a string is one item, not its letters', async () => {
  expect((await check({ output_contains: 'abc' }, ran(0, 'c b a'))).status).toBe('failed');
});

test("the output is each step's stdout then stderr, with line ends read as \\n", async () => {
  const expected = { output_contains: 'ab\nc\nd', output_matches: ['\\Aab\\nc\\nd', '.*\\.md$'] };
  expect(messages(await check(expected, ran(0, 'a', 'b\r\n', 'c\r', 'd a.md\r\n')))).toEqual([]);
});

test('an empty text gets a warning', async () => {
  const { warnings } = await check({ output_contains: ['a', ''] }, ran(0, 'a'));
  expect(warnings).toMatchObject([{ file: 'output_contains.1' }]);
});

test('a log that is gone, or an abort, is an error', async () => {
  const subject = ran(0, 'a');
  expect((await check({ output_matches: 'a' }, { ...subject, signal: AbortSignal.abort() })).status).toBe('error');
  rmSync(subject.logs[0].stderr);
  expect((await check({ output_contains: 'a' }, subject)).status).toBe('error');
});

function withEnd(megabytes) {
  const subject = ran(0, 'BEGIN');
  truncateSync(subject.logs[0].stdout, megabytes * MIB - 1);
  appendFileSync(subject.logs[0].stdout, 'END\n');
  return subject;
}

test('finds END after 600 MB, more than a string can hold', async () => {
  expect(messages(await check({ output_contains: 'END', output_matches: 'END$' }, withEnd(600)))).toEqual([]);
});

test('says when windows leave the answer open', async () => {
  const verdict = await check({ output_matches: 'BEGIN.*END' }, withEnd(20));
  expect([verdict.status, ...messages(verdict)]).toEqual(['error', expect.stringContaining('searched in parts')]);
});

test('a runaway pattern is stopped and named, and the next is still checked', async () => {
  const verdict = await check({ output_matches: ['x(a+)+$', 'z'] }, ran(0, `x${'a'.repeat(60)}!`));
  expect(verdict.status).toBe('error');
  expect(messages(verdict)).toEqual([expect.stringContaining('"x(a+)+$" was stopped'), expect.stringContaining('"z"')]);
});

test('(a+)+$ needs no stopping, as its repeats cannot change the answer', async () => {
  expect((await check({ output_matches: '(a+)+$' }, ran(0, `${'a'.repeat(60)}!`))).status).toBe('failed');
});

test.each([
  [{ return_code: 'zero' }, 'must be a whole number'],
  [{ return_code: null }, 'a comparison in quotes'],
  [{ return_code: [] }, 'must not be empty'],
  [{ return_code: '1.5' }, 'but is "1.5"'],
  [{ signal: 'SEGF' }, 'Did you mean SIGSEGV?'],
  [{ output_matches: ['a', '(b'] }, 'is not a valid pattern: ( is not closed'],
  [{ output_contains: null }, 'expected string'],
  [{ output_contain: ['x'] }, 'output_contain'],
])('refuses %j', (expected, message) => {
  expect(expectedSchema.safeParse(expected).error?.issues).toMatchObject([
    { message: expect.stringContaining(message) },
  ]);
});
