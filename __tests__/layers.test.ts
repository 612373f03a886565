import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { repository } from './support/cli.ts';

const read = (path) => readFileSync(join(repository, path), 'utf8');

/** The first column of the table in CONTRIBUTING.md, from the top. */
const layers = [
  ...read('CONTRIBUTING.md')
    .split('## Layers')[1]
    .split('\n## ')[0]
    .matchAll(/^\| (`.*?)\|/gm),
].map(([, cell]) => [...cell.matchAll(/`(.*?)\/?`/g)].map(([, name]) => name));

const files = readdirSync(join(repository, 'src'), { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts'));

const partOf = (file) => file.split('/')[0];
const depthOf = (file) => layers.findIndex((parts) => parts.includes(partOf(file)));

function importsOf(file) {
  const specifiers = [...read(`src/${file}`).matchAll(/(?:from|import|require)\s*\(?\s*['"`](\.[^'"`]*)/g)];
  return specifiers.map(([, specifier]) => posix.join(posix.dirname(file), specifier));
}

test('every part of src/ is in one layer', () => {
  expect(layers.flat().sort()).toEqual([...new Set(files.map(partOf))].sort());
});

test('a part imports only from the layers below it, types and import() included', () => {
  const edges = files.flatMap((file) =>
    importsOf(file).flatMap((target) => ([partOf(file), '..'].includes(partOf(target)) ? [] : [{ file, target }])),
  );
  expect(edges.length).toBeGreaterThan(100);
  expect(edges.filter(({ file, target }) => depthOf(target) <= depthOf(file))).toEqual([]);
});
