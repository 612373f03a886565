import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { resolveDependencies } from '../../src/suite/dependencies.ts';
import { assignIds } from '../../src/suite/ids.ts';
import { selectCases } from '../../src/suite/select.ts';
import { faults, load } from '../support/load.ts';

const file = (...cases) => `test_cases:\n${cases.map((keys) => `  - { command: x, name: ${keys} }\n`).join('')}`;
const linksOf = (cases) => Object.fromEntries(cases.map(({ id, dependencies }) => [id, dependencies]));
const select = (cases, wishes) => selectCases(cases, { names: [], tags: [], excludeTags: [], ...wishes });

const root = { path: 'cases.yaml' };
const place = { file: 'cases.yaml', line: 1 };
const unnamed = (name, depends_on, variant) => ({
  ...{ name, variant, root, place, tags: [] },
  spec: { value: { depends_on }, at: () => place },
});
const resolve = (cases) => resolveDependencies(assignIds([cases]).cases);

test('looks in the own file first, then in the whole suite', async () => {
  const files = {
    'a.yaml': file('build', 'mesh'),
    'b.yaml': file('build', 'solve, depends_on: [build, mesh]'),
    'c.yaml': file('plot, depends_on: solve', 'pack, depends_on: "build#2"'),
    'd.yaml': file('alone'),
  };
  const { cases } = await load(files, { cases: ['*.yaml'] });
  expect(linksOf(cases)).toMatchObject({ solve: ['build#2', 'mesh'], plot: ['solve'], pack: ['build#2'], alone: [] });
  const filesOf = (id) => cases.find((each) => each.id === id).filesToLoad.map((path) => basename(path));
  expect(filesOf('plot')).toEqual(['a.yaml', 'b.yaml', 'c.yaml']);
  expect(filesOf('alone')).toEqual(['d.yaml']);
});

test('a name means all its variants, and an id means one', () => {
  const variants = [unnamed('mesh', [], 'coarse'), unnamed('mesh', [], 'fine')];
  expect(assignIds([variants]).warnings).toEqual([]);
  const cases = resolve([...variants, unnamed('all', ['mesh', 'mesh~fine']), unnamed('one', ['mesh~fine'])]);
  expect(linksOf(cases)).toMatchObject({ all: ['mesh~coarse', 'mesh~fine'], one: ['mesh~fine'] });
});

test('refuses unknown names and cycles on their lines', async () => {
  expect(
    await faults(`${file('build')}  - name: b\n    command: x\n    depends_on:\n    - build\n    - biuld`),
  ).toEqual(['cases.yaml:7: `depends_on` names no case "biuld" in the files of this run: did you mean "build"?']);
  expect(await faults(file('z, depends_on: a', 'a, depends_on: b', 'b, depends_on: c', 'c, depends_on: a'))).toEqual([
    'cases.yaml:5: circular `depends_on`: "c" -> "a" -> "b" -> "c". Remove one link',
  ]);
  expect(await faults(file('a, depends_on: a'))).toEqual([expect.stringContaining('"a" -> "a"')]);
});

test('a selection brings in what it depends on, even if excluded', async () => {
  const { cases } = await load(file('c, depends_on: b', 'other', 'b, depends_on: a', 'a, tags: slow'));
  expect(select(cases, { names: ['c'], excludeTags: ['slow'] }).map(({ id }) => id)).toEqual(['c', 'b', 'a']);
});

test('follows a chain of any length, and shortens a long cycle', () => {
  const chain = Array.from({ length: 30_000 }, (_, index) => unnamed(`c${index}`, [`c${index + 1}`]));
  expect(select(resolve([...chain, unnamed('c30000')]), { names: ['c0'] })).toHaveLength(30_001);
  expect(() => resolve([...chain, unnamed('c30000', ['c0'])])).toThrow('"c10" -> 29,989 more -> "c30000". Remove');
});

test('refuses more links than the limit', () => {
  const group = (name, needs) => Array.from({ length: 1500 }, (_, index) => unnamed(name, needs, `${index}`));
  expect(() => resolve([...group('a'), ...group('b', ['a'])])).toThrow('links more than 2,000,000 pairs');
});
