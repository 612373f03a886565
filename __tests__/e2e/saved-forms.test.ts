import { existsSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { cli } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

const crlf = (text) => text.replaceAll('\n', '\r\n');
const declaring = (encoding, text) => text.replace('encoding="UTF-8"', `encoding="${encoding}"`);

const FORMS = {
  clean: (text) => text,
  'UTF-8 with a mark': (text) => `\ufeff${text}`,
  'UTF-16 with a mark': (text) => iconv.encode(`\ufeff${declaring('UTF-16', crlf(text))}`, 'utf-16le'),
  'UTF-16BE with a mark': (text) => iconv.encode(`\ufeff${text}`, 'utf-16be'),
  'UTF-16 without a mark': (text) => iconv.encode(text, 'utf-16le'),
  'Windows-1252': (text) => iconv.encode(declaring('windows-1252', crlf(text)), 'windows-1252'),
  CRLF: crlf,
  CR: (text) => text.replaceAll('\n', '\r'),
};
const BLANK_END = { 'blank rows at the end': (text) => `${text}\n\n` };
const BLANK_LINES = { 'blank lines': (text) => text.replaceAll('\n', '\n\n') };

const BASELINES = {
  txt: ['café 5 €\nsum 1.5\n', {}],
  json: ['{\n"café": "5 €",\n"sum": 1.5\n}\n', BLANK_LINES],
  xml: ['<?xml version="1.0" encoding="UTF-8"?>\n<café price="5 €">\n<sum>1.5</sum>\n</café>\n', BLANK_LINES],
  csv: [
    'item,price,sum\ncafé,5 €,1.5\n',
    {
      ...BLANK_END,
      'empty cells at the end': (text) => `${text},,\n,,\n`,
      tabs: (text) => text.replaceAll(',', '\t'),
      'semicolons and decimal commas': (text) => text.replaceAll(',', ';').replace('.', ','),
      'a sep line': (text) => `sep=|\n${text.replaceAll(',', '|')}`,
      quotes: (text) => text.replace(/[^,\n]+/g, '"$&"'),
    },
  ],
};

const YAML = `test_cases:
  - name: FORM
    run: |
      echo 'café 5 €'
      echo 1.5
    expected: { stdout: { equals: "café 5 €\\n1.5\\n" } }
  - name: FORM, wrong
    command: echo cafè
    expected:
      output_contains: café
`;
const JSON_CASES = `{"test_cases": [
  {"name": "FORM", "command": "echo 5 €", "expected": {"output_contains": "5 \\u20ac"}},
  {"name": "FORM, wrong", "command": "echo cafè", "expected": {"output_contains": "café"}}
]}
`;

/** The workspace, the case files and the output folder all have accents and spaces in their paths. */
async function run(files) {
  const inside = Object.entries(files).map(([name, content]) => [`dépôt d'essai/${name}`, content]);
  const folder = sandbox(Object.fromEntries(inside));
  const args = ['run', "dépôt d'essai/jeux d'été", '-w', "dépôt d'essai", '--output-dir', 'résultats à voir'];
  const { stdout, all } = await cli(folder, [...args, '-j', '2', '--output-format', 'json']);
  expect(stdout, all).not.toBe('');
  return { folder, details: JSON.parse(stdout).details };
}

const statusesOf = (details) => Object.fromEntries(details.map(({ name, status }) => [name, status]));

test('a case file gives the same results however it was saved', async () => {
  const [files, expected] = [{}, {}];
  for (const [extension, text] of Object.entries({ yaml: YAML, json: JSON_CASES })) {
    for (const [form, save] of Object.entries({ ...FORMS, ...BLANK_END })) {
      const name = `café ${form} ${extension}`;
      files[`jeux d'été/${name}.${extension}`] = save(text.replaceAll('FORM', name));
      Object.assign(expected, { [name]: ['passed', 2], [`${name}, wrong`]: ['failed', extension === 'yaml' ? 7 : 3] });
    }
  }
  const { folder, details } = await run(files);
  expect(Object.fromEntries(details.map(({ name, status, line }) => [name, [status, line]]))).toEqual(expected);
  expect(existsSync(join(folder, "dépôt d'essai/résultats à voir/junit.xml"))).toBe(true);
});

const comparing = (name, actual, baseline) => ({
  name,
  command: 'true',
  expected: { compare_files: [{ actual, baseline }] },
});

test('a baseline equals the clean file however it was saved, and still differs by one accent or digit', async () => {
  const [files, cases, expected] = [{}, [], {}];
  for (const [extension, [text, ownForms]] of Object.entries(BASELINES)) {
    const actuals = { same: text, accent: text.replaceAll('é', 'è'), digit: text.replace('1.5', '1.6') };
    for (const [form, save] of Object.entries({ ...FORMS, ...ownForms })) {
      const baseline = `modèles de référence/${form}.${extension}`;
      files[baseline] = save(text);
      for (const [change, content] of Object.entries(actuals)) {
        const name = `${extension}, ${form}, ${change}`;
        files[`${change}.${extension}`] = content;
        cases.push(comparing(name, `${change}.${extension}`, baseline));
        expected[name] = change === 'same' ? 'passed' : 'failed';
      }
    }
  }
  const { details } = await run({ ...files, "jeux d'été/a.json": JSON.stringify({ test_cases: cases }) });
  expect(statusesOf(details)).toEqual(expected);
});

test('a form that may change the meaning does not pass, and the message names the cause', async () => {
  const samples = [
    ['csv', 'a,b\n1,2\n3,4\n', 'a,b\n1,2\n\n3,4\n', /(empty|blank) row/i],
    ['csv', 'a;b\nx;1234\n', 'a;b\nx;1,234\n', /decimal|thousand/i],
    ['txt', 'a\nb\n', 'a\nb\n\n', /only in blank lines/],
    [
      'xml',
      '<a>é</a>',
      iconv.encode('<?xml version="1.0" encoding="UTF-8"?><a>é</a>', 'windows-1252'),
      /declares UTF-8, but/,
    ],
  ];
  const files = {};
  const cases = samples.map(([extension, actual, baseline], index) => {
    Object.assign(files, { [`a${index}.${extension}`]: actual, [`b${index}.${extension}`]: baseline });
    return comparing(String(index), `a${index}.${extension}`, `b${index}.${extension}`);
  });
  const { details } = await run({ ...files, "jeux d'été/a.json": JSON.stringify({ test_cases: cases }) });
  for (const [index, [, , , cause]] of samples.entries()) {
    const { status, message, warnings } = details[index];
    expect.soft(status).not.toBe('passed');
    expect.soft(message + JSON.stringify(warnings)).toMatch(cause);
  }
});
