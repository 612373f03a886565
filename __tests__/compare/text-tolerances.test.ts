import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseNumber } from '../../src/compare/decimal.ts';
import { BRIEF, describeBlindSpots, describeDetails } from '../../src/compare/describe.ts';
import { TextLine } from '../../src/compare/text/line.ts';
import { LineNumbers } from '../../src/compare/text/numbers.ts';
import { LIMITS } from '../../src/limits.ts';
import { causeOf } from '../../src/report/cause.ts';
import { compareContents } from '../support/compare.ts';

const compare = (baseline, actual, options = {}) => compareContents('txt', baseline, actual, options);
const places = async (baseline, actual, options) =>
  (await compare(baseline, actual, options)).differences.map(({ position }) => position);

const scan = (text) => new LineNumbers().scan(TextLine.of({ number: 1, text, end: '' }));

function numbersIn(text) {
  const line = scan(text);
  return Array.from({ length: line.count }, (_, index) => line.written(index));
}

describe('fixed columns', () => {
  it.each([
    ['66-2.97867E+03', '66 -2.97867E+03'],
    ['  66-1.0-100-2.0-100', '66 -1.0-100 -2.0-100'],
    ['66-1.234-100', '66 -1.234-100'],
    ['   66-2.978-3.456', '66 -2.978 -3.456'],
    ['1.5E+002.5E+00-3.5D-013.5E+00', '1.5E+00 2.5E+00 -3.5D-01 3.5E+00'],
    ['.15E+01.25E+01', '.15E+01 .25E+01'],
    ['1.5-1002.5E+00', '1.5-100 2.5E+00'],
    ['1.000-100.000', '1.000 -100.000'],
    ['NaN-1.5E+00', 'NaN -1.5E+00'],
    ['1.-2.5', '1. -2.5'],
  ])('%s holds %s', (text, numbers) => expect(numbersIn(text).join(' ')).toBe(numbers));

  it.each([
    '1-2.5',
    '   10-12.5',
    '10-20',
    '5-1.2-100',
    '2024-01-15.5',
    '  5-1.200.3',
    '12-3.4567',
    'run-1.0E-03',
    'run7-1.0E-03',
    '007-1.0E-03',
    '1e-5-1e-3',
    '123e4567-e89b',
  ])('%s holds no number', (text) => expect(numbersIn(text)).toEqual([]));

  it('are judged number by number', async () => {
    const options = { rtol: 1e-5, atol: 1e-12 };
    expect(await places('66-2.97867E+03\n66-1.0E-17', '66-2.97866E+03\n66 1.0E-17', options)).toEqual([]);
    expect(await places('66-2.9E+03\n66-1.0E+00', '67-2.9E+03\n66 1.0E+00', options)).toEqual([
      'line 1, number 1',
      'line 2, number 2',
    ]);
  });

  it('give the value of each number, at any size and width', () => {
    const written = fc
      .tuple(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.integer({ min: 1, max: 18 }))
      .map(([value, digits]) => value.toExponential(digits).replace(/e([+-])(\d)$/, 'E$10$2'));
    fc.assert(
      fc.property(fc.array(written, { minLength: 1 }), (texts) => {
        const text = `7 ${texts.join('')}`;
        expect(numbersIn(text)).toEqual(['7', ...texts]);
        expect([...scan(text).values.subarray(1, texts.length + 1)]).toEqual(texts.map(parseNumber));
      }),
    );
  });
});

describe('relative_to', () => {
  const block = { rtol: 1e-3, relative_to: 'block' };
  const column = { rtol: 1e-3, relative_to: 'column' };

  it.each([
    ['a later line sets the scale', '1e-9\n5.0', '-1e-9\n5.0', block, []],
    ['a blank line ends a block', '1e-9\n \n5.0\n\n1e-9', '2e-9\n \n5.0\n\n2e-9', block, [1, 5]],
    ['the actual file sets none', '1.0\n1.0', '1.1\n900.0', block, [1, 2]],
    ['whole numbers set none', '9000 1.0', '9000 1.1', block, [1]],
    ['a hash sets none', 'commit 3251e78\n1.0', 'commit 3251e78\n1.1', block, [2]],
    ['whole numbers keep their own', '7 9000.0\n9000 1.0', '8 9000.0\n9001 1.0', block, [1]],
    ['a whole number against a decimal shares it', '0 5.0', '1e-9 5.0', block, []],
    ['what is not finite sets none', 'inf nan 1e999 1.0', 'inf nan 1e999 1.1', block, [1]],
    ['no scale covers a NaN', '1.0 9.0', 'nan 9.0', block, [1]],
    ['dropped lines set none', 'x 9000.0\n1.0', '1.1', { ...block, transform: [{ exclude: 'x' }] }, [2]],
    ['lines out of range set none', '1.0\n9000.0', '1.1\n9000.0', { ...block, end_line: 1 }, [1]],
    ['block_start', '1.0\n\n900.0\n# 1.0\n1.0', '1.1\n\n900.0\n# 1.1\n1.1', { ...block, block_start: '#' }, [4, 5]],
    ['each column has one', '900.0 1.0\n0.0 0.0', '900.0 1.0\n0.1 0.1', column, [2]],
    ['labels count as columns', '1 900.0 1.0\nsum 0.0 0.0', '1 900.0 1.0\nsum 0.1 1e-4', column, []],
    ['a title is in no column', 'time 900.0\n1 1.0 1.0', 'time 900.0\n1 1.1 1.0', column, [2]],
    ['each table has its own', 'a b\n1 900.0\nc d\n1 1.0', 'a b\n1 900.0\nc d\n1 1.1', column, [4]],
    ['exact_integers', '9000 9000.\n9000', '9000 9001.\n9001', { rtol: 0.1, exact_integers: true }, [2]],
    ['the bound is exact', '1.0 10.0\n1.0', '1.01 10.0\n1.0100000000000001', block, [2]],
  ])('%s', async (_, baseline, actual, options, lines) => {
    const found = await places(baseline, actual, options);
    expect(found.map((place) => Number(/\d+/.exec(place)))).toEqual(lines);
  });

  it('warns of a block_start that matches nothing', async () => {
    const { warnings } = await compare('1.0\n', '1.0\n', { ...block, block_start: '^x' });
    expect(warnings).toEqual([expect.stringContaining('`block_start` "^x" matches no line')]);
  });

  it('finds one missing row among noise', async () => {
    const rows = (sign) => Array.from({ length: 200 }, (_, row) => `${row + 0.5} ${sign}${row + 1}.0E-17\n`);
    const result = await compare(rows('').join(''), rows('-').toSpliced(50, 1).join(''), { ...block, rtol: 1e-6 });
    expect(result.differences).toMatchObject([{ position: 'line 51', diff_type: 'missing' }]);
  });
});

describe('a header line', () => {
  it.each([
    ['Step Temp Press\n0 1.5 X', 'line 2, Press'],
    ['A title\n# Step Temp Press\n-----\n\n0 1.5 X', 'line 5, Press'],
    ['Step Time (s) Press [Pa]\n0 1.5 X', 'line 2, Press [Pa]'],
    ['Step Temp Press\n(-) (K) (Pa)\n0 1.5 X', 'line 3, Press'],
    ['| Atom | Free energy |\n|---|---|\n| Fe | X |', 'line 3, Free energy'],
    ['Step Temp Press\n0 1.5 2.5\nWARNING: lost 3 atoms\n1 1.5 X', 'line 4, Press'],
    ['Step Temp Press\n0 1.5 2.5\n\n1-1.5E+00 X', 'line 4, Press'],
    ['Step Temp Press\n0 1.5 2.5\n\nOther values\n1 1.5 X', 'line 5, number 3'],
    ['Step Temp Press\n0 1.5 2.5\nLoop time X', 'line 3, number 1'],
    ['Step Temp\n0 1.5 X', 'line 2, number 3'],
    ['Solver output\nenergy X', 'line 2, number 1'],
    ['Final position:\n1.5 X', 'line 2, number 2'],
  ])('in %j gives the place %s', async (text, place) => {
    expect(await places(text.replace('X', '2.0'), text.replace('X', '3.0'), { rtol: 1e-3 })).toEqual([place]);
  });

  const table = (row) => `Step E_pair E_mol Press(bar)\n0 1.0 1.0 100.0\n${row}\n`;

  it('gives `fields` its names, and the first match wins', async () => {
    const fields = { E_mol: { rtol: 0 }, 'E_*': { rtol: 0.2 }, Press: { relative_to: 'column' }, Pres: { atol: 1 } };
    const result = await compare(table('1 1.0 1.0 0.0'), table('1 1.1 1.0001 0.01'), { rtol: 1e-3, fields });
    expect(result.differences).toMatchObject([{ position: 'line 3, E_mol' }]);
    expect(result.warnings).toEqual([expect.stringContaining('"Pres" matches nothing')]);
  });

  it('lets a pass name the columns and blocks that atol hides', async () => {
    const text = `${table('1 1.0 1.0 0.0')}\nforces\n7 1e-9\n`.replaceAll(' 1.0 1.0', ' 1.0 1e-9');
    const { blind_spots } = await compare(text, text, { atol: 1e-6 });
    expect(blind_spots?.fields.map(({ name }) => name).sort()).toEqual(['E_mol', 'the block at line 6']);
  });

  it.each(['txt', 'csv'])('lets a pass of %s say that a far larger number hid a change', async (type) => {
    const notes = async (rows, baseline, actual, relative_to) => {
      const files = [baseline, actual].map((value) => `freq,gain\n${rows.replace('?', value)}\n`);
      const result = await compareContents(type, ...files, { rtol: 1e-4, atol: 0, relative_to });
      expect(result.identical).toBe(true);
      return describeBlindSpots(result).join();
    };
    const sweep = '1.0e1,?\n1.0e6,-20.5';
    expect(await notes(sweep, '-22.5', '-92.5', 'block')).toMatch(
      /2, .*gain.*: -92.5, baseline -22.5, .* of 1e6 there/,
    );
    expect(await notes('1.5,?\n2.5,1.0e+99', '0.5', '0.6', 'column')).toMatch(/0.6, baseline 0.5, .* of 1e99 there/);
    // Noise around zero is what the option is for.
    expect(await notes(sweep, '1.0e-3', '-1.0e-3', 'block')).toBe('');
    expect(await notes('1.5,?\n2.5,0.0', '1.0e-17', '3.0e-17', 'block')).toBe('');
  });

  it('names every column that differs, and tells of rows that may be out of step', async () => {
    const baseline = 'rows: 1\nt a b c d\n1.0 1.0 1.0 1.0 1.0\n';
    const actual = 'rows: 2\nt a b c d\n1.1 9.0 8.0 1.2 1.0\n1.2 9.0 8.0 1.2 1.0\n';
    const result = await compare(baseline, actual, { rtol: 1e-3 });
    const details = describeDetails(result, { ...BRIEF, diffLines: 4 });
    expect(details).toContain('other numbers: 1 of 1 value differs');
    expect(details).toContain('values also differ in c, t');
    expect(details.slice(-3, -1)).toEqual(['-rows: 1', '+rows: 2']);
    expect(details[1]).toContain('1 line more than the baseline');
    expect(causeOf({ failures: [{ comparison: result }] }).text).toContain('differs in its numbers and its length');
  });

  it('keeps to `fields` past the limit of named columns', async () => {
    const names = Array.from({ length: LIMITS.textColumns + 2 }, (_, index) => `c${index}`);
    const text = (value) => `${names.join(' ')}\n${names.map(() => value).join(' ')}\n`;
    const fields = { [`c${LIMITS.textColumns + 1}`]: { rtol: 0 } };
    expect(await places(text(1.5), text(1.6), { rtol: 0.5, fields })).toEqual([`line 2, number ${names.length}`]);
  });
});

it('a cut diff shows old and new lines in pairs', async () => {
  const lines = (word) => Array.from({ length: 300 }, (_, index) => `${word} ${index}\n`).join('');
  const shown = describeDetails(await compare(lines('old'), lines('new')), BRIEF).join('\n');
  expect(shown).toContain('-old 0\n+new 0\n-old 1\n+new 1\n');
});
