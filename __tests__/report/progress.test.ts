import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { wantsColour } from '../../src/report/colour.ts';
import { consoleReporter } from '../../src/report/console.ts';
import { renderCsv } from '../../src/report/csv.ts';
import { Progress } from '../../src/report/progress.ts';
import { progressBar } from '../../src/report/progress-text.ts';
import { caseResult, runResults } from './samples.ts';

const started = (total, estimates = []) => ({
  type: 'run-started',
  total,
  workers: 1,
  machine: { cores: 1, memory_mb: 1 },
  estimates,
});

test('the time left follows the estimates, and the pace where there are none', () => {
  let now = 0;
  const [paced, estimated] = [new Progress(() => now), new Progress(() => now)];
  const tell = (event) => [paced, estimated].map((progress) => progress.note(event));
  paced.note(started(3));
  estimated.note(started(3, [{ id: 'c', seconds: 100 }]));
  tell({ type: 'case-started', id: 'a' });
  expect(paced.snapshot().secondsLeft).toBeUndefined();
  now = 10;
  tell({ type: 'case-finished', result: caseResult('a', 'passed') });
  tell({ type: 'case-started', id: 'b' });
  now = 14;
  expect([paced, estimated].map((progress) => progress.snapshot().secondsLeft)).toEqual([16, 106]);
});

test('the bar fits any width, whatever the name', () => {
  const names = fc.string({
    unit: fc.constantFrom('a', '漢', '😀', '\n', '\r', '\t', '\x1b[2J', '\x9b', '\u202e'),
    size: 'large',
  });
  fc.assert(
    fc.property(names, fc.integer({ min: 1, max: 120 }), (id, columns) => {
      const bar = progressBar({ total: 9, done: 3, failed: 1, running: [{ id, seconds: 2 }] }, columns, false);
      expect(bar).not.toMatch(/[\p{Cc}\p{Cf}]/u);
      expect(bar.replaceAll('漢', 'xx').length).toBeLessThan(columns);
    }),
  );
});

test('a log names a long case every minute, until the run ends', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const lines = [];
  const reporter = consoleReporter({ write: (text) => lines.push(text) });
  reporter.onEvent(started(1));
  reporter.onEvent({ type: 'case-started', id: 'slow\n##[error]', cores: 1 });
  vi.advanceTimersByTime(150_000);
  reporter.onEvent({ type: 'run-finished', results: runResults([]), outputDir: '.' });
  vi.advanceTimersByTime(150_000);
  expect(lines.filter((line) => line.startsWith('RUNNING'))).toEqual(
    [1, 2].map((minutes) => `RUNNING slow ##\\[error] (${minutes} min 0 s); 0/1 done\n`),
  );
});

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [true, { FORCE_COLOR: '0' }, false],
  [false, { FORCE_COLOR: '1', NO_COLOR: '1' }, true],
])('on a terminal: %s, with %o, colour: %s', (isTTY, env, wanted) => {
  expect(wantsColour({ isTTY }, env)).toBe(wanted);
});

test.each(['=1', '+1', '-1', '@a', '\tx', '\rx', ' =1', '\x1b[0m=1'])(
  '%j stays text in CSV, and a negative metric a number',
  (id) => {
    const result = caseResult(id, 'failed', { message: 'a "b",\nc', metrics: [{ name: 'm', value: -2, unit: 's' }] });
    const [header, row] = renderCsv(runResults([result])).split('\r\n');
    expect(header).toMatch(/^\ufeff"id",.*,"metric:m \(s\)"$/);
    expect(row).toMatch(/^"'[^"]+","failed",0.5,"a.yaml",3,"a ""b"",\nc",false,"",1,,,-2$/);
  },
);
