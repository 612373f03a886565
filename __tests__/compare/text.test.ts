import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src/limits.ts';
import { compareContents } from '../support/compare.ts';

const compare = (baseline, actual, options = {}) => compareContents('txt', baseline, actual, options);
const text = (lines) => lines.map((line) => `${line}\n`).join('');
const numbered = (count, word = 'line') => Array.from({ length: count }, (_, index) => `${word} ${index + 1}`);
const places = ({ differences }) => differences.map(({ position, diff_type }) => `${position} ${diff_type}`);
const someLines = fc.array(fc.string({ unit: fc.constantFrom(...'ab 1.é€\t') }), { minLength: 1, maxLength: 20 });

describe('the diff', () => {
  it('has three lines of context and true numbers', async () => {
    const lines = numbered(30);
    const actual = [...lines.slice(0, 4), 'new', ...lines.slice(4, 19), 'other', ...lines.slice(20, 29)];
    const result = await compare(text(lines), text(actual));
    expect(places(result)).toEqual(['line 5 extra', 'line 20 content', 'line 30 missing']);
    expect(result.hunks.map((hunk) => [hunk.baseline_start, hunk.actual_start])).toEqual([
      [2, 2],
      [17, 18],
      [27, 28],
    ]);
    expect(result.hunks[0]?.lines).toEqual([' line 2', ' line 3', ' line 4', '+new', ' line 5', ' line 6', ' line 7']);
    expect(result.baseline_line).toBe(5);
  });

  it('points at the last line of a baseline that is too short', async () => {
    expect((await compare('a\nb\n', 'a\nb\nc\n')).baseline_line).toBe(2);
    expect(await compare('', 'a\n')).toMatchObject({ baseline_line: 1, difference_count: 1 });
  });

  it('says when blank lines are the only difference', async () => {
    expect((await compare('a\n\nb\n \nc\n\n', 'a\nb\nc\n')).warnings).toEqual([
      expect.stringContaining('only in blank lines'),
    ]);
    expect((await compare('a\n\nb\n', 'a\nc\n')).warnings).toEqual([]);
    expect((await compare('\na\n', 'a\n', { transform: [{ exclude: '^\\s*$' }] })).identical).toBe(true);
  });

  it('turns the baseline into the actual file', () => {
    const lines = fc.array(fc.constantFrom('a', 'b', 'c', ''), { maxLength: 60, size: 'max' });
    return fc.assert(
      fc.asyncProperty(lines, lines, async (baseline, actual) => {
        const patched = [...baseline];
        for (const hunk of (await compare(text(baseline), text(actual))).hunks) {
          const side = (other) => hunk.lines.filter((line) => line[0] !== other).map((line) => line.slice(1));
          expect(baseline.slice(hunk.baseline_start - 1).slice(0, side('+').length)).toEqual(side('+'));
          patched.splice(hunk.actual_start - 1, side('+').length, ...side('-'));
        }
        expect(patched).toEqual(actual);
      }),
    );
  });

  it('finds its way back after large insertions, across blocks', async () => {
    const lines = numbered(120_000);
    const actual = [
      ...lines.slice(0, 10),
      ...numbered(20_000, 'new'),
      ...lines.slice(10, 99_999),
      ...lines.slice(100_000),
    ];
    expect((await compare(text(lines), text(actual))).difference_count).toBe(20_001);
    const result = await compare(text(lines), text(lines).replace('line 110000\n', 'x\n').replaceAll('\n', '\r\n'));
    expect(places(result)).toEqual(['line 110000 content']);
  });

  it('aligns a file in which every other line changed', async () => {
    const lines = numbered(3000);
    const actual = ['new', ...lines.map((line, index) => (index % 2 ? `${line}!` : line))];
    expect((await compare(text(lines), text(actual))).difference_count).toBe(1501);
  });

  it('counts all of wholly different files, and shows both', async () => {
    const result = await compare(text(numbered(60_000)), text(numbered(60_010, 'row')));
    expect(result.difference_count).toBe(60_010);
    expect(result.differences).toHaveLength(LIMITS.listedDifferences);
    expect(result.hunks.flatMap(({ lines }) => lines)).toContain('+row 1');
  });

  it.each([
    ['a\n', 'a', {}, 'a', 'a [no newline at end of file]'],
    ['a\n', 'a\r\n', { strict_line_ends: true }, 'a [LF]', 'a [CRLF]'],
    ['a b\n', 'a\tb \n', {}, 'a·b', 'a→b·'],
    ['a b\n', 'a\u00a0b\u200b\n', {}, 'a b', 'a<U+00A0>b<U+200B>'],
    ['ok\n', '\x1b[1mok\n', {}, 'ok', '␛[1mok'],
    ['é\n', 'e\u0301\n', {}, 'é', 'e<U+0301>'],
  ])('makes %j against %j visible', async (baseline, written, options, expected, actual) => {
    expect((await compare(baseline, written, options)).differences).toMatchObject([{ expected, actual }]);
  });

  it.each([5000, 262_100, LIMITS.lineBytes + 9])('shows a line of %i around its difference', async (length) => {
    const file = (middle) => `a\n${'x'.repeat(length)}${middle}${'y'.repeat(length)}\nb\n`;
    const { differences } = await compare(file('OLD') + file('ONE'), file('NEWER') + file('TWO'));
    expect(differences.map(({ position, expected, actual }) => `${position} ${expected} ${actual}`)).toEqual([
      expect.stringMatching(/^line 2 …x{60}OLDy+… …x{60}NEWERy+…$/),
      expect.stringMatching(/^line 5 …x{60}ONEy+… …x{60}TWOy+…$/),
    ]);
  });

  it('compares a line that is too long to hold, but only exactly', async () => {
    const line = '1 '.repeat(LIMITS.lineBytes);
    expect((await compare(`${line}\n`, `${line}\r\n`, { rtol: 1 })).identical).toBe(true);
    expect((await compare(`${line}\n`, line)).differences[0]?.actual).toContain('[no newline at end of file]');
    await expect(compare(`${line}1`, `${line}2`, { rtol: 1 })).rejects.toThrow(
      'baseline:1: the line is longer than 4 MB',
    );
    await expect(compare(line, line, { transform: ['trim'] })).rejects.toThrow('the limit for `transform`');
  });
});

describe('a file', () => {
  const saved = fc.record({
    encoding: fc.constantFrom('utf8', 'utf16le', 'utf16be', 'utf32le', 'cp1252'),
    addBOM: fc.boolean(),
    end: fc.constantFrom('\n', '\r\n', '\r'),
  });
  const save = (lines, { encoding, addBOM, end }) =>
    iconv.encode(`A title in plain letters\n${text(lines)}`.replaceAll('\n', end), encoding, { addBOM });
  // Two euro signs after an é are also one character of UTF-8.
  const clearLines = someLines.filter((lines) => !lines.join().includes('é€€'));

  it('equals itself saved another way', () =>
    fc.assert(
      fc.asyncProperty(clearLines, saved, saved, async (lines, one, other) => {
        expect((await compare(save(lines, one), save(lines, other))).differences).toEqual([]);
      }),
    ));

  it('differs from itself with one line changed', () =>
    fc.assert(
      fc.asyncProperty(clearLines, fc.nat(), saved, saved, async (lines, pick, one, other) => {
        const index = pick % lines.length;
        const changed = lines.map((line, at) => (at === index ? `${line}x` : line));
        expect(places(await compare(save(lines, one), save(changed, other)))).toEqual([`line ${index + 2} content`]);
      }),
    ));
});

describe('numbers within lines', () => {
  it.each([
    ['energy = 1000.0 J', 'energy =   1.0001D+03 J'],
    ['x= 1.0  2.0', 'x=1.00001 2'],
    [' 1.50000E+00-2.50000E+00', ' 1.50001E+00-2.50001E+00'],
    ['0.12345-105', '1.2346e-106'],
    ['took 10.001s.', 'took 10.002s.'],
    ['total.....10000.', 'total.....10001.'],
    ['(1.0,-2.0) [10000]', '(1.0001,-2.0001) [10001]'],
    ['误差1.0000', '误差1.0001'],
    ['NaN -Infinity', 'nan -inf'],
    ['-0.0', '0.0'],
  ])('%s is close to %s', async (baseline, actual) => {
    expect((await compare(baseline, actual, { rtol: 1e-3 })).differences).toEqual([]);
  });

  it.each([
    ['node1000', 'node1001'],
    ['1000th', '1001th'],
    ['v1.1000', 'v1.1001'],
    ['version 1.10', 'version 1.1'],
    ['1.2.1000', '1.2.1001'],
    ['1000.2.1', '1001.2.1'],
    ['gcc-1000', 'gcc-1001'],
    ['2024-01-15', '2025-01-15'],
    ['15/01/2024', '15/01/2025'],
    ['10:00:59.001', '10:00:59.002'],
    ['0x1000', '0x1001'],
    ['1,5', '1,05'],
    ['1 2', '12'],
    ['- 1', '-1'],
    ['a b 1', 'a  b 1'],
    ['1.0 m', '1.0 km'],
    ['1.0', 'nan'],
    ['inf', '-inf'],
    ['1e999', '2e999'],
    ['1\n', '1'],
  ])('%j is not close to %j', async (baseline, actual) => {
    expect((await compare(baseline, actual, { rtol: 1e-3 })).difference_count).toBe(1);
  });

  it.each([
    ['3e-22', '6e-22', { rtol: 1e-4, atol: 0 }, false],
    ['9007199254740993', '9007199254740992', { atol: 0 }, false],
    ['1.0', '1.1', { atol: 0.1 }, true],
    ['1.0', '1.00', {}, false],
  ])('%s and %s with %j', async (baseline, actual, options, identical) => {
    expect((await compare(baseline, actual, options)).identical).toBe(identical);
  });

  it('tells an inserted row from values that are off', async () => {
    const rows = (factor) => Array.from({ length: 200 }, (_, step) => `${step} ${(step + 1) * 1.37 * factor}`);
    const actual = rows(1 + 1e-8);
    actual.splice(150, 1, '150 7');
    actual.splice(20, 0, '0 0');
    const result = await compare(text(rows(1)), text(actual), { rtol: 1e-6 });
    expect(places(result)).toEqual(['line 21 extra', 'line 151, number 2 value']);
    expect(result).toMatchObject({ difference_count: 2, numbers: [{ compared: 400, differing: 1 }] });
    expect(result.hunks[1]?.lines).toContain('+150 7');
  });

  it('passes any table printed another way, and fails it with one value changed', () => {
    const values = fc.array(
      fc.tuple(fc.integer(), fc.integer({ min: -200, max: 200 })).map(([digits, power]) => digits * 10 ** power),
      { minLength: 1 },
    );
    return fc.assert(
      fc.asyncProperty(values, fc.nat(), async (numbers, pick) => {
        const fortran = (list) =>
          text(list.map((value) => `r =${value.toExponential(9).replace('e', 'D').padStart(20)}`));
        const plain = text(numbers.map((value) => `r = ${value}`));
        const changed = numbers.map((value, at) => (at === pick % numbers.length ? value * 1.001 || 1 : value));
        expect((await compare(plain, fortran(numbers), { rtol: 1e-8 })).identical).toBe(true);
        expect((await compare(plain, fortran(changed), { rtol: 1e-8 })).identical).toBe(false);
      }),
    );
  });
});

describe('transforms', () => {
  it('apply to both files, whose lines keep their numbers', async () => {
    const result = await compare('# a\none\ntwo\n# b\nsix\n', 'one\n# c\n# d\n2\nsix\n', {
      transform: [{ exclude: '^#' }],
    });
    expect(result.hunks).toEqual([{ baseline_start: 3, actual_start: 4, lines: ['-two', '+2'] }]);
    expect(places(result)).toEqual(['line 3 content']);
  });

  it('must leave something to compare', async () => {
    const between = [{ between: { start: 'BEGIN' } }];
    await expect(compare('a\n', 'b\n', { transform: between })).rejects.toThrow('"BEGIN", matches no line');
    await expect(compare('a\n', '', { transform: [{ exclude: '' }] })).rejects.toThrow('leaves nothing to compare');
    expect(await compare('BEGIN\n', 'b\n', { transform: between })).toMatchObject({
      identical: false,
      warnings: ['in actual, the `start` of `between`, "BEGIN", matches no line'],
    });
    expect((await compare('', '', { transform: ['sort'] })).identical).toBe(true);
  });
});
