import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gccLines, githubLines } from '../../src/report/annotation-lines.ts';
import { annotationsOf } from '../../src/report/annotations.ts';
import { consoleReporter } from '../../src/report/console.ts';
import { describeFailure } from '../../src/report/failure.ts';
import { safeForLog } from '../../src/report/log-text.ts';
import { runs } from '../support/seed.ts';
import { caseResult, runResults } from './samples.ts';

function logOf(results, verbose = false) {
  let log = '';
  const reporter = consoleReporter({
    write: (text) => {
      log += text;
    },
    verbose,
  });
  for (const result of results.details) {
    reporter.onEvent({ type: 'case-started', id: result.id, cores: 1 });
    reporter.onEvent({ type: 'case-finished', result });
  }
  reporter.onEvent({ type: 'run-finished', results, outputDir: process.cwd() });
  return log;
}

/** The lines that GitHub's runner would take for commands. */
function commandsIn(log) {
  return log
    .split(/\r\n|\r|\n/)
    .map((line) => line.replace(/\p{Cf}/gu, ''))
    .filter((line) => /^[\s\x85]*::/.test(line) || line.includes('##['));
}

test('a failure names the case, each reason, the end of the output and the rerun command', () => {
  const failures = [
    { file: 'a.yaml', line: 3, message: 'result.h5 differs\n  12 values' },
    { file: 'base.yaml', line: 9, message: 'no "done" in the output' },
  ];
  expect(describeFailure(caseResult('beam~fine', 'failed', { failures, output: '\x1b[31mboom\x1b[0m\r\n' }))).toBe(
    [
      'FAIL beam~fine (a.yaml:3)',
      '  result.h5 differs',
      '    12 values',
      '  no "done" in the output',
      '    at base.yaml:9',
      '  output:',
      '    boom',
      "  rerun: cli-test run a.yaml -t 'beam~fine'",
    ].join('\n'),
  );
});

test('long output is cut to its last lines', () => {
  const output = `first\n${'line\n'.repeat(50)}${'x'.repeat(5000)}`;
  const text = describeFailure(caseResult('slow', 'timeout', { message: 'timed out', output }));
  expect(text).toMatch(
    /^TIMEOUT slow \(a.yaml:3\)\n {2}timed out\n {2}output \(last 20 lines\):\n( {4}line\n){19} {4}x{399}…\n/,
  );
});

test('the log ends with warnings, failures and totals', () => {
  const details = [
    caseResult('bad', 'failed', { folder: 'cases/bad' }),
    caseResult('good', 'passed', { warnings: [{ file: 'a.yaml', line: 7, message: 'stale file' }] }),
    caseResult('later', 'skipped', { message: 'needs a GPU', attempts: [] }),
    ...['x', 'y'].map((id) => caseResult(id, 'cancelled', { attempts: [] })),
  ];
  expect(logOf(runResults(details, { errors: [{ message: 'teardown failed' }] }))).toBe(`FAIL bad (0.5 s)
PASS good (0.5 s)
SKIP later: needs a GPU

WARNING a.yaml:7: good: stale file

FAIL bad (a.yaml:3)
  exit code 1, expected 0
  rerun: cli-test run a.yaml -t 'bad'
  files: cases/bad

ERROR teardown failed

CANCELLED 2 cases that had not started

5 cases: 1 passed, 3 failed, 1 skipped, 1 error outside the cases in 20 min 35 s
`);
});

test('commands in output stay readable, and other text is untouched', () => {
  expect(safeForLog(' ::error::x\r::add-mask::a ##[error]x std::map')).toBe(
    ' \\::error::x\n\\::add-mask::a ##\\[error]x std::map',
  );
});

test('no text becomes a workflow command or drives the terminal', () => {
  const unit = fc.constantFrom(
    '::',
    ':',
    '#',
    '##',
    '[',
    'error',
    '\r',
    '\n',
    ' ',
    '\t',
    '\x85',
    '\xa0',
    '\u2028',
    '\u200b',
    '\ufeff',
    '\0',
    '\b',
    '\x9b',
    '\x1b',
    '\x1b[0m',
    '\x1b]0;t\x07',
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 25, size: 'max' }), (text) => {
      const finding = { file: text, line: 1, message: text };
      const result = caseResult(text, 'failed', {
        output: text,
        command: text,
        failures: [finding],
        warnings: [finding],
      });
      const results = runResults([result], { errors: [finding] });
      const log = `${logOf(results, true)}${safeForLog(text)}`;
      expect(commandsIn(log)).toEqual([]);
      const annotations = annotationsOf(results);
      expect(commandsIn(gccLines(annotations).join('\n'))).toEqual([]);
      // Each is one command of ours: the text can neither end the line nor add a property.
      for (const line of githubLines(annotations))
        expect(line).toMatch(/^::(error|warning)( \w+=[^:,\r\n]*(,\w+=[^:,\r\n]*)*)?::[^\r\n]*$/);
      expect(log).not.toMatch(/[^\P{Cc}\t\n]/u);
    }),
    { numRuns: runs(500) },
  );
});
