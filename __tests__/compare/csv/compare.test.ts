import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../src/limits.ts';
import { compareContents } from '../../support/compare.ts';

const compare = (baseline, actual, options) => compareContents('csv', baseline, actual, options);
const EXACT = { rtol: 0, atol: 0 };
const CLEAN = 'name,x,y\n"a\nb",1.5,-0.25\né,1234.5,3e-7\n';

describe('verdicts', () => {
  test.each([
    ['1.0', '1.000009', {}, true],
    ['1.0', '1.00002', {}, false],
    ['0', '9e-9', {}, true],
    ['100', '111', { rtol: 0.1 }, true],
    ['111', '100', { rtol: 0.1 }, true],
    ['1', '1.15', { rtol: 0.1, atol: 0.1 }, false],
    ['3e-22', '6e-22', { rtol: 1e-4, atol: 0 }, false],
    ['1.0D+03', '1000', EXACT, true],
    ['1.5-100', '1.5e-100', EXACT, true],
    [' 1.5 ', '1.50', EXACT, true],
    ['NaN', 'nan', {}, true],
    ['NaN', '1', {}, false],
    ['Infinity', 'inf', {}, true],
    ['inf', '-inf', {}, false],
    ['inf', '1e999', {}, false],
    ['9007199254740993', '9007199254740992', EXACT, false],
    ['18446744073709551615', '18446744073709551614', { rtol: 0, atol: 0.5 }, false],
    ['18446744073709551615', '1.8446744073709551615e19', EXACT, true],
    ['1e-400', '0', EXACT, false],
    ['1.1', '1.2', { rtol: 0, atol: 0.1 }, true],
    ['', '0', {}, false],
    ['-', '+', {}, false],
    ['1e', '1', {}, false],
    ['1x', '1y', {}, false],
    ['a', 'a ', {}, false],
    ['"1,10"', '"1,1"', {}, false],
    ['"1,234"', '"1,234"', {}, true],
    ['"1,234"', '77', {}, false],
    ['1e-12', '5e-12', { atol: 0, data_filter: 'abs>1e-9' }, true],
    ['-1', '-2', { data_filter: 'abs>1e-9' }, false],
    ['0.30000000000000004', '0.3', { ...EXACT, data_filter: '==0.3' }, true],
  ])('%j and %j with %j: %s', async (baseline, actual, options, identical) => {
    expect((await compare(`k,v\nx,${baseline}\n`, `k,v\r\nx,${actual}`, options)).identical).toBe(identical);
  });

  test.each([
    ['a\t1\n', 'a\t1.0\n', { delimiter: '\\t' }, true],
    ['a\t1\n', 'a\t1.0\n', { delimiter: 'tab' }, true],
    ['a§1°§2\n', 'a§1°§2.0\n', { delimiter: '§' }, true],
    ['1  2\n', '1 2\n', { delimiter: ' ' }, false],
    ["'a,b',1\n", "'a,b','1.0'\n", { quotechar: "'" }, true],
    ['t,x\n1,2\n', 't,x\n9,2\n', { ignore: ['t'] }, true],
    ['t,x\n1,2\n', 't,x\n9,2\n', { ignore: ['1'] }, true],
    ['t,x\n1,2\n', 't,x\n9,3\n', { ignore: ['t'] }, false],
    ['t,x\n1,2\n', 'x,t\n2,9\n', { ignore: ['t'] }, true],
    ['y,x\n1,2\n', 't,x\n1,2\n', { ignore: ['t'] }, false],
    ['t,x\n1,2\n3,4\n', 't,x\n7,7\n9,4\n', { ignore: ['t'], start_line: 3 }, true],
    ['"run 1\nt,x\n1,2\n', '"run 2\nt,x\n9,2\n', { ignore: ['t'], start_line: 2 }, true],
    ['1,2\n3,4\n', '1,2\n5,6\n7,8\n', { end_line: 1 }, true],
    ['10,20,30\n', '11,20,31,4\n', { start_column: 2, end_column: 2 }, true],
    ['10,20,30\n', '10,21,30\n', { start_column: 2, end_column: 2 }, false],
    ['x\n1\n\n2\n', 'x\n1\n2\n\n', {}, false],
    ['1,2,\n', '1,2,3\n', {}, false],
    ['', '1\n', {}, false],
    ['', '\n', {}, true],
    ['a,b\n', 'a,b\n  \n', {}, true],
    ['0.5;1,10\n', '0.5;1,1\n', {}, false],
    ['x\n1,5\n2,25\n', 'x\n1.5\n2.25\n', {}, true],
    ['x\n1,5\n', 'x\n1,05\n', {}, false],
    ['1,5\n', '1,05\n', {}, false],
    ['1,5\n', '1,05\n', { delimiter: ',' }, true],
    ['1,5\n', '1,50\n', { delimiter: ';' }, true],
    ['100000,1\n', '100000,2\n', {}, false],
    ['a;b\nc;d\ne;f\n100000,1\n', 'a;b\nc;d\ne;f\n100000,2\n', {}, false],
    ['1,5;2,05\n', '1,5;2,5\n', {}, false],
    ['1,5;2,50\n', '1,5;2,5\n', {}, true],
    ['id\tnodes\n1\t1,10\n', 'id\tnodes\n1\t1,1\n', {}, false],
    ['a;b\n0,5;1,234\n', 'a,b\n0.5,1.234\n', {}, true],
    ['a;b\n0,5;1,234\n', 'a,b\n0.5,1234\n', {}, false],
  ])('files %j and %j with %j: %s', async (baseline, actual, options, identical) => {
    expect((await compare(baseline, actual, options)).identical).toBe(identical);
  });
});

describe('explanations', () => {
  test('counts for each column, with the worst values as written', async () => {
    const rows = (value) => Array.from({ length: 300 }, (_, row) => `${row},${value(row)}\n`).join('');
    const actual = rows((row) => (row < 50 ? '1' : row === 280 ? '9.10' : '2'));
    const result = await compare(`t,stress\n${rows(() => '1.00')}`, `t,stress\n${actual}`);
    expect(result).toMatchObject({ difference_count: 250, baseline_line: 52 });
    expect(result.numbers).toMatchObject([
      {
        name: 'column "stress"',
        compared: 300,
        differing: 250,
        worst: { position: 'row 282', expected: '1.00', actual: '9.10' },
      },
    ]);
  });

  test('rows count as in a spreadsheet, lines as in an editor', async () => {
    const result = await compare('sep=;\r\n"a\r\nb";1\r\nc;2\r\nd;3;4\r\n', '"a\nb",1\nx,2\nd,3\ne,5\n');
    expect(result.baseline_line).toBe(4);
    expect(result.differences).toEqual([
      { position: 'row 2, column 1', expected: 'c', actual: 'x', diff_type: 'cell_mismatch' },
      { position: 'row 3', expected: '3 columns', actual: '2 columns', diff_type: 'column_count_mismatch' },
      { position: 'row count', expected: '3 rows', actual: '4 rows', diff_type: 'row_count_mismatch' },
    ]);
  });

  test('a blank line between rows is one difference', async () => {
    const { differences } = await compare('a,b\n1,2\n3,4\n', 'a,b\n\n1,2\n3,4\n');
    expect(differences).toEqual([{ position: 'row 2', expected: null, actual: 'an empty row', diff_type: 'extra' }]);
  });

  test.each([
    ['5,5\n', '5,0\n', { data_filter: '>1' }, true, /hid 1 place/],
    ['5,5\n', '5,5\n', { data_filter: '>9' }, true, /no number passes/],
    ['a;b\n', 'a,b\n', { delimiter: ',' }, false, /baseline was read as one column/],
    ['x\n1,5\n', 'x\n1,50\n', {}, false, /one with decimal commas/],
    ['a,"1,5"\n', 'a,"1,50"\n', {}, false, /may be lists/],
    ['a,b\n', 'a, b\n', {}, false, /spaces around/],
    ['a b\n', 'a\u00a0b\n', {}, false, /kind of space/],
    ['\u00e9\n', 'e\u0301\n', {}, false, /composes their accents/],
    ['1500\n', '1.500\n', {}, false, /marks between thousands/],
    ['1500\n', '1 500\n', {}, false, /marks between thousands/],
    ['sep=;\na;b\nc;d\n', 'a,b\nc,d\n', { start_line: 2 }, false, /counts the sep= line/],
  ])('%j and %j with %j get a warning', async (baseline, actual, options, identical, warning) => {
    expect(await compare(baseline, actual, options)).toMatchObject({
      identical,
      warnings: [expect.stringMatching(warning)],
    });
  });

  test('very wide files are counted in full', async () => {
    const row = (value) => `${Array(50_000).fill(value).join(',')}\n`;
    const result = await compare(row('1.5').repeat(2), row('1.5') + row('2.5'));
    expect(result.difference_count).toBe(50_000);
  });
});

describe('errors', () => {
  const TABLE = 'time,stress\n1,2\n';
  test.each([
    [TABLE, TABLE, { data_filter: '>>1' }, /data filter must be/],
    [TABLE, TABLE, { start_line: 9 }, /past the end of both/],
    [TABLE, TABLE, { start_column: 3 }, /widest row has 2 columns/],
    [TABLE, TABLE, { start_column: 2, end_column: 1 }, /before start_column/],
    [TABLE, TABLE, { ignore: ['stres'] }, /nearest names are "stress"/],
    [TABLE, TABLE, { ignore: ['3'] }, /has column 3/],
    [TABLE, TABLE, { ignore: ['time', '2'] }, /leaves no column/],
    [TABLE, TABLE, { delimiter: '::' }, /one character/],
    [TABLE, TABLE, { quotechar: '' }, /one ASCII character/],
    [TABLE, 'a,b\n"x\ny","2\n3,4\n', {}, /^actual:3: a quote .* never closed/],
    ['a,"b', 'a,"b', {}, /^baseline:1: a quote/],
    ['a;b\nx;1,234\n', 'a,b\nx,1.234\n', {}, /^baseline:2: "1,234" in column 2 .* thousands/],
    ['a,b\nx,1234\n', 'a,b\nx,"1,234"\n', {}, /^actual:2: "1,234"/],
    ['a;b\nx;1.234,5\n', 'a,b\nx,1234.5\n', {}, /"1.234,5"/],
    ['a;b\n0,5;1.234\n', 'a,b\n0.5,1.234\n', {}, /"1.234" in column 2/],
  ])('%j and %j with %j', async (baseline, actual, options, message) => {
    await expect(compare(baseline, actual, options)).rejects.toThrow(message);
  });

  test('a row past a limit is refused', async () => {
    const long = `a\n"${'x'.repeat(LIMITS.csvRowBytes + 1)}`;
    await expect(compare('a\n', long)).rejects.toThrow(/actual:2: this row is longer than 16 MB/);
    await expect(compare('a\n', ','.repeat(LIMITS.csvColumns))).rejects.toThrow(/more than 1,000,000 cells/);
  });
});

describe('as spreadsheets save them', () => {
  test.each([
    '\ufeffname;x;y\r\n"a\r\nb";1,5;-0,25\r\né;1234,5;3,00E-07\r\n;;\r\n\r\n',
    'sep=|\nname|x|y||\n"a\nb"|1.5|-0.25||\né|1234.5|3e-7||\n',
    '"name","x","y"\r"a\rb","1,5","-0,25"\r"é","1234,5","3e-7"',
    Buffer.from('\ufeffname\tx\ty\r\n"a\nb"\t1,5\t-0,25\r\né\t1234,5\t3e-7\r\n', 'utf16le'),
    Buffer.from(CLEAN, 'latin1'),
  ])('form %# equals the clean file', async (saved) => {
    expect(await compare(saved, CLEAN, EXACT)).toMatchObject({ identical: true, warnings: [] });
    expect((await compare(saved, CLEAN.replace('1.5', '1.6'))).difference_count).toBe(1);
  });

  test('a separator wins no rows by breaking a cell of several lines', async () => {
    const rows = (...cells) => cells.join('\n');
    const piped = rows('a|b|c', 'w,|"x\ny"|1,5', 'w,|"x\ny"|2,5');
    const clean = rows('a,b,c', '"w,","x\ny",1.5', '"w,","x\ny",2.5');
    expect((await compare(piped, clean, EXACT)).differences).toEqual([]);
  });

  const word = fc.string({ unit: fc.constantFrom(...'ab é,;|\t"\n'), maxLength: 5 }).map((text) => `w${text}`);
  const cell = fc.oneof(word, fc.double({ min: -1e300, max: 1e300, noNaN: true }), fc.integer());
  const table = fc
    .integer({ min: 2, max: 4 })
    .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 5 }));
  const style = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    end: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom('utf8', 'utf16le'),
    commas: fc.boolean(),
    quotesAll: fc.boolean(),
    declares: fc.boolean(),
    padding: fc.nat(2),
  });

  function save(rows, { delimiter, end, encoding, commas, quotesAll, declares, padding }) {
    const write = (value) => {
      const text = typeof value === 'string' ? value : value.toExponential().replace('.', commas ? ',' : '.');
      const isPlain = !quotesAll && !text.includes(delimiter) && !/["\n]/.test(text);
      return isPlain ? text : `"${text.replaceAll('"', '""').replaceAll('\n', end)}"`;
    };
    const lines = [rows[0].map((_, column) => `c${column}`), ...rows].map(
      (row) => row.map(write).join(delimiter) + delimiter.repeat(padding),
    );
    const all = [...(declares ? [`sep=${delimiter}`] : []), ...lines, ...Array(padding).fill(delimiter)];
    return Buffer.from(`\ufeff${all.join(end)}`, encoding);
  }

  test('a table equals itself saved another way, and differs with one value changed', () =>
    fc.assert(
      fc.asyncProperty(table, style, style, fc.nat(), fc.nat(), async (rows, first, second, row, column) => {
        const baseline = save(rows, first);
        const plain = { ...second, commas: false };
        expect((await compare(baseline, save(rows, plain), EXACT)).differences).toEqual([]);
        const changed = structuredClone(rows);
        const [cells, at] = [changed[row % rows.length], column % rows[0].length];
        cells[at] = typeof cells[at] === 'string' ? `${cells[at]}x` : cells[at] + Math.abs(cells[at]) / 1000 + 1;
        expect((await compare(baseline, save(changed, second))).identical).toBe(false);
      }),
    ));
});
