import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect } from 'vitest';
import { RowReader } from '../../../src/compare/csv/reader.ts';
import { parseNumber } from '../../../src/compare/decimal.ts';
import { sourceOf } from '../../../src/io/text-source.ts';
import { needs } from '../../support/needs.ts';
import { runs } from '../../support/seed.ts';

// A last line shows whether a quote is still open, which Python does not report.
const PYTHON = `
import csv, io, json, sys
def read(text, delimiter):
    rows = lambda text: list(csv.reader(io.StringIO(text, newline=None), delimiter=delimiter))
    return rows(text) if rows(text + '\\nEND')[-1] == ['END'] else 'unclosed'
json.dump([read(*case[:2]) for case in json.load(sys.stdin.buffer)], sys.stdout)`;

function read(text, delimiter, pieceLength) {
  const pieces = text.match(new RegExp(`(?:\r\n|[^]){1,${pieceLength}}`, 'g')) ?? [];
  const syntax = { delimiter, quote: '"', decimalMark: '.' };
  const reader = new RowReader(
    sourceOf(() => pieces),
    syntax,
    'file',
    1,
    () => {},
  );
  const rows = [];
  try {
    while (reader.next()) {
      rows.push(reader.texts());
      for (const [cell, content] of reader.texts().entries()) {
        if (!Number.isNaN(reader.values[cell]))
          expect(reader.values[cell] / parseNumber(content) || 1).toBeCloseTo(1, 12);
        if (parseNumber(content) === undefined) expect(reader.values[cell]).toBeNaN();
      }
    }
  } catch (error) {
    if (/never closed/.test(error.message)) return 'unclosed';
    throw error;
  }
  return rows;
}

needs(
  'python3',
  'python3',
  '--version',
)("reads what Python's csv module reads, however the text is cut", () => {
  const text = fc.string({ unit: fc.constantFrom(...'"",,;§°a 12.e-\n\r'), maxLength: 30, size: 'max' });
  const cases = fc.sample(fc.tuple(text, fc.constantFrom(...',,;§ .e'), fc.integer({ min: 1, max: 9 })), runs(3000));
  const expected = JSON.parse(
    execFileSync('python3', ['-c', PYTHON], { input: JSON.stringify(cases), maxBuffer: 1e9 }),
  );
  for (const [index, each] of cases.entries()) expect(read(...each), JSON.stringify(each)).toEqual(expected[index]);
});
