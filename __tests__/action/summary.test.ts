import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderSummary } from '../../src/action/summary.ts';
import { tally } from '../../src/results/totals.ts';

function summaryOf(count, fields, uploads = []) {
  const details = Array.from({ length: count }, (_, index) => ({
    ...{ id: `case-${index}`, file: 'a.yaml', line: 1, status: 'failed', message: 'wrong', output: '', rerun: 'again' },
    ...{ failures: [], warnings: [], attempts: [{}], duration: 1, cores: 1, ...fields },
  }));
  const machine = { cores: 2, memory_mb: 1024 };
  return renderSummary({ ...tally(details, []), duration: 1, machine, errors: [], warnings: [], details }, uploads);
}

test.each([70, 2000, 20_000])('all of %i wordy failures are named within 1 MiB', (count) => {
  const long = '"é'.repeat(5000);
  const summary = summaryOf(count, { message: `why\n${long}`, output: long, warnings: [{ message: long }] });
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(new Set(summary.match(/<code>case-\d+/g)).size).toBe(count);
  expect(summary.includes('```\nwhy')).toBe(count <= 2000);
});

test('the command that accepts a result names the uploaded zip', () => {
  const uploads = [{ case: 'case-0', name: 'beam.zip', id: 1, url: 'https://example.com/1' }];
  expect(summaryOf(1, { accept: 'cli-test accept' }, uploads)).toContain('accept: cli-test accept beam.zip');
  expect(summaryOf(1, {}, uploads)).not.toContain('accept');
});

test('failures that cannot even be named are counted', () => {
  const summary = summaryOf(50_000, {});
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  const rest = Number(/and ([\d,]+) more, for which/.exec(summary)[1].replace(',', ''));
  expect(summary.match(/<p><code>case-/g).length + rest).toBe(50_000);
});

test("users' text adds no tag and no line, and never leaves its block", () => {
  const shape = (text) =>
    summaryOf(1, { id: text, file: text, message: text, output: text, rerun: text })
      // Markdown ends a fenced block at the first line that has as many backticks or more.
      .replace(/\n\n(`{3,})\n.*?\n {0,3}\1`* *\n/gs, '<fenced>')
      .match(/<[^>]*>|[\r\n]/g);
  const unit = fc.constantFrom(
    '<script>',
    '</pre>',
    '\n',
    '\r',
    '|',
    '`',
    '\n```\n',
    '"',
    '&',
    '# ',
    '\0',
    '\x1b[31m',
    'a',
  );
  fc.assert(fc.property(fc.string({ unit }), (text) => void expect(shape(`x${text}`)).toEqual(shape('x'))));
});

test('long tables of metrics and flaky cases are cut, and their text stays text', () => {
  const metrics = [{ name: '<script>', unit: '<b>', value: 1 }];
  const summary = summaryOf(20_000, { status: 'passed', flaky: true, metrics });
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(summary.match(/more, in results.json/g)).toHaveLength(2);
  expect(summary).toContain('<code>&lt;script&gt;</code></td><td>1 &lt;b&gt;');
});
