import { expect, test } from 'vitest';
import { table } from '../../scripts/reference/markdown.ts';
import { cli, repository } from '../support/cli.ts';
import { parseYaml, read } from './pages.ts';

/** The cells of each row that starts with code, under each heading. */
function sectionsOf(name) {
  const [, ...sections] = read(`docs/7-reference/${name}.md`).split(/^## /m);
  return Object.fromEntries(
    sections.map((section) => {
      const [title, ...lines] = section.split('\n');
      const rows = lines.filter((line) => line.startsWith('| `')).map((line) => line.split(/(?<!\\)\|/).slice(1, -1));
      return [
        title.replaceAll('`', ''),
        rows.map((cells) => cells.map((cell) => cell.trim().replace(/^`([^`]*)`$/, '$1'))),
      ];
    }),
  );
}

test('every key of the JSON Schema is listed with its meaning', () => {
  const schema = JSON.parse(read('dist/case-file.schema.json'));
  const listed = Object.values(sectionsOf('keys'))
    .flat()
    .map((cells) => `${cells[0].split('.').at(-1)}: ${cells.at(-1)}`);
  const keys = [schema, ...Object.values(schema.$defs)].flatMap(({ properties = {} }) =>
    Object.entries(properties).map(([key, { description }]) => `${key}: ${description.split(' Default: ')[0]}`),
  );
  const inProse = /^(execution|scheduling):/;
  expect(keys.length).toBeGreaterThan(200);
  expect(keys.filter((key) => !listed.includes(key) && !inProse.test(key))).toEqual([]);
});

test('a key has its type and its default, and a comparison option its file types', () => {
  const sections = sectionsOf('keys');
  const row = (title, key) => sections[title].find(([name]) => name === key).slice(1, -1);
  expect(row('Step', 'timeout')).toEqual(['number', '3600']);
  expect(row('Step', 'write.to')).toEqual(['text', 'required']);
  expect(row('Step', 'wait_for')).toEqual(['[wait](#wait)', '']);
  expect(row('Text checks', 'matches')).toEqual(['pattern or list', '']);
  expect(row('Comparison options', 'delimiter')).toEqual(['text', 'csv', 'detected']);
  expect(row('Comparison options', 'data_filter')).toEqual(['text', '`csv`, arrays', '']);
  expect(row('Comparison options', 'rtol')[1]).toBe('all but `binary`, `image`');
});

test('every flag that --help shows is listed under its command', async () => {
  const helpOf = async (...words) => (await cli(repository, [...words, '--help'])).stdout;
  const commands = [...(await helpOf()).split('Commands:')[1].matchAll(/^ {2}(\w+) \[options\]/gm)];
  const shown = {};
  for (const [, name] of commands) {
    const help = await helpOf(name);
    expect(help).not.toContain('`');
    const flags = [...help.matchAll(/^ {2}(-\S+(?: \S+)*)/gm)].map(([, flag]) => flag);
    shown[name === 'compare' ? 'compare-files' : `cli-test ${name}`] = flags.filter((flag) => flag !== '-h, --help');
  }
  const listed = Object.entries(sectionsOf('flags')).map(([title, rows]) => [
    title,
    rows.map(([flag]) => flag).filter((flag) => flag.startsWith('-')),
  ]);
  expect(shown['cli-test run']).toContain('-j, --workers <count>');
  expect(Object.fromEntries(listed)).toEqual(shown);
});

test('every input and output of action.yml is listed', () => {
  const { inputs, outputs } = parseYaml(read('action.yml'));
  expect(sectionsOf('inputs')).toEqual({
    Inputs: Object.entries(inputs).map(([name, input]) => [name, input.default ?? '', input.description]),
    Outputs: Object.entries(outputs).map(([name, { description }]) => [name, description]),
  });
});

test('a description stays text in its cell', () => {
  expect(table([{ Meaning: 'a|b <c> *d*\n`<e>*|`', Empty: '' }]).split('\n')[2]).toBe(
    String.raw`| a\|b \<c> \*d\* ${'`<e>*\\|`'} |`,
  );
});
