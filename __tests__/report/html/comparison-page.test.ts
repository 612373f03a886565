import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Recorder } from '../../../src/compare/recorder.ts';
import { NumberTally } from '../../../src/compare/tally.ts';
import { renderComparisonPage } from '../../../src/report/html/comparison-page.ts';
import { html } from '../../../src/report/html/html.ts';

function pageOf(record, name = 'out') {
  const recorder = new Recorder();
  record(recorder);
  const page = renderComparisonPage(
    recorder.result('text', { baseline: { path: '', name }, actual: { path: '', name } }),
  );
  return page.replace(/<span class="n">([^<]*)<\/span>/g, '$1');
}

function recordSeries(recorder, actual, name = '/x') {
  const tally = new NumberTally(name, { rtol: 1e-5, atol: 0 }, (index) => `[${index}]`);
  for (const [index, value] of actual.entries()) tally.add(1, value, index);
  recorder.numbers(tally);
}

const tagsOf = (page) => page.match(/<[^>]*>/g).map((tag) => tag.replace(/"[^"]*"/g, ''));
const rowsOf = (page) =>
  [...page.matchAll(/<tr>(.*?)<\/tr>/gs)].map(([, row]) =>
    [...row.matchAll(/<td[^>]*>(.*?)<\/td>/gs)].map((cell) => cell[1]),
  );

test('the template escapes values, and keeps markup of its own', () => {
  expect(String(html`<p title="${'"\''}">${[html`<br>`, '<&>', 0, false, undefined]}</p>`)).toBe(
    '<p title="&#34;&#39;"><br>&#60;&#38;&#62;0</p>',
  );
});

test("users' text adds no markup, wherever it stands", () => {
  const pageWith = (text) =>
    pageOf((recorder) => {
      recorder.differ({ position: text, expected: text, actual: null, diff_type: text });
      recorder.hunk({ file: text, baseline_start: 1, actual_start: 1, lines: [` ${text}`, `+${text}`] });
      recorder.warn(text);
      recordSeries(recorder, [1, 2], text);
    }, text);
  const piece = fc.constantFrom('<script>', '</td>', '"', "'", ' onload=x ', '&lt;', '<!--', '\0', '</title>', '>');
  fc.assert(
    fc.property(fc.string({ unit: piece, minLength: 1 }), (text) => {
      expect(tagsOf(pageWith(text))).toEqual(tagsOf(pageWith('plain')));
    }),
  );
  expect(pageWith('plain')).not.toMatch(/<script|<link|src=|url\(/);
});

test('lines stand side by side with their numbers, and the changed words marked', () => {
  const lines = [' same', '-mass 1.25 kg', '+mass 1.26 kg', '+new', ' end'];
  const page = pageOf((recorder) => recorder.hunk({ baseline_start: 7, actual_start: 9, lines }));
  expect(rowsOf(page).slice(1)).toEqual([
    ['7', 'same', '9', 'same'],
    ['8', 'mass <del>1.25</del> kg', '10', 'mass <ins>1.26</ins> kg'],
    ['', '11', 'new'],
    ['9', 'end', '12', 'end'],
  ]);
});

test('a difference in characters that have no shape can be seen', () => {
  const difference = { position: 'a', expected: 'x y', actual: 'x\u00a0y\r', diff_type: 'value' };
  expect(pageOf((recorder) => recorder.differ(difference))).toContain('x<ins>‹U+00A0›</ins>y<ins>‹U+000D›</ins>');
});

test('the plot marks the stretch that differs, also for a NaN', () => {
  const page = pageOf((recorder) => recordSeries(recorder, [1, 1.000001, Number.NaN, 1]));
  expect(page.match(/class="band" x="[^"]*"/g)).toEqual(['class="band" x="50%"']);
  expect(page).toContain('class="within" x="25%"');
  expect(page.match(/<svg.*<\/svg>/s)[0]).not.toMatch(/NaN|Infinity/);
});

test('where the files differ, numbers within tolerance come last and are folded away', () => {
  const page = pageOf((recorder) => {
    recordSeries(recorder, [1.000001]);
    recorder.hunk({ baseline_start: 1, actual_start: 1, lines: ['+new'] });
    recorder.differ({ position: 'line 1', expected: null, actual: 'new', diff_type: 'extra' });
  });
  expect(page).toMatch(
    /<h3>Lines.*<details><summary>Show what is within tolerance<\/summary><div class="card"><h4 class="good">/s,
  );
  expect(page.match(/class="good"/g)).toHaveLength(1);
});

test('a pass says so, with its warnings and similarity', () => {
  const page = pageOf((recorder) => {
    recorder.similarity = 1;
    recorder.warn('mind the gap');
  });
  for (const text of ['Files are identical.', 'Similarity Index: 1.00', 'mind the gap']) expect(page).toContain(text);
});

test('a listing that is cut says how many more there are', () => {
  const page = pageOf((recorder) => recordSeries(recorder, new Array(1500).fill(2)));
  expect(page).toContain('Files are different.');
  expect(page).toContain('1,400 more');
});
