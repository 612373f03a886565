import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, readResults } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';

const index = (file) =>
  `<Xdmf><Domain><DataItem Format="Binary" NumberType="Char" Dimensions="1">${file}</DataItem></Domain></Xdmf>`;

const SOLVER = `const fs = require('node:fs'), { join, dirname } = require('node:path');
const [folder, data, value] = process.argv.slice(2).map((word) => word.replace('UP', '..'));
fs.mkdirSync(dirname(join(folder, data)), { recursive: true });
fs.writeFileSync(join(folder, 'out.xdmf'), ${JSON.stringify(index('@'))}.replace('@', data));
if (value !== 'none') fs.writeFileSync(join(folder, data), value);`;

const solve = (name, data, value, baseline = `golden/${name}/a.xdmf`, folder = '{output_dir}') => ({
  name,
  command: process.execPath,
  args: ['solver.cjs', folder, data, value],
  expected: { compare_files: [{ actual: `${folder}/out.xdmf`, baseline }] },
});

async function run(folder, cases, ...args) {
  writeFileSync(join(folder, 'cases.json'), JSON.stringify({ test_cases: cases }));
  const { exitCode, all } = await cli(folder, ['run', 'cases.json', ...args]);
  expect(exitCode, all).toBeLessThan(2);
  return Object.fromEntries(readResults(folder).details.map((result) => [result.name, result]));
}

test('an update writes an index with its data, or not at all', async () => {
  const folder = sandbox({
    'solver.cjs': SOLVER,
    'golden/changed/a.xdmf': index('d.bin'),
    'golden/changed/d.bin': '1',
    'golden/rival/a.xdmf': index('d.bin'),
    'golden/rival/b.xdmf': index('d.bin'),
    'golden/rival/d.bin': '1',
    'golden/foreign/d.bin': '1',
    'old/d.bin': '1',
    'deep/er/notes.txt': '',
  });
  const cases = [
    solve('fresh', 'sub/d.bin', '2'),
    solve('packed', 'd.bin', '2', 'golden/packed/a.xdmf.gz'),
    solve('changed', 'd.bin', '2'),
    solve('rival', 'd.bin', '2'),
    solve('foreign', 'd.bin', '2'),
    solve('outside', 'UP/d.bin', '2', undefined, 'deep/er'),
    solve('beside', 'd.bin', '2', 'work/a.xdmf', 'work'),
    solve('stale', 'd.bin', 'none', undefined, 'old'),
  ];
  const updated = await run(folder, cases, '--update-baseline', '--yes');
  const data = (path) => readFileSync(join(folder, 'golden', path), 'utf8');
  expect(['fresh/sub', 'packed', 'changed', 'rival', 'foreign'].map((name) => data(`${name}/d.bin`)).join('')).toBe(
    '22211',
  );
  expect(updated.rival.message).toMatch(/which b.xdmf refers to/);
  expect(updated.foreign.message).toMatch(/no part of it/);
  expect(updated.outside.message).toMatch(/cannot move with it/);
  expect(updated.beside.message).toMatch(/would share/);
  expect(JSON.stringify(updated.stale)).toMatch(/d.bin is stale/);
  for (const path of ['golden/foreign/a.xdmf', 'golden/outside', 'golden/stale', 'work/a.xdmf'])
    expect(existsSync(join(folder, path)), path).toBe(false);
  const again = await run(folder, cases.slice(0, 3));
  expect(Object.values(again).map(({ status }) => status)).toEqual(['passed', 'passed', 'passed']);
});

test("a failure keeps both sides' data", async () => {
  const folder = sandbox({ 'solver.cjs': SOLVER, 'golden/a.xdmf': index('sub/g.bin'), 'golden/sub/g.bin': '1' });
  const { off } = await run(folder, [solve('off', 'd.bin', '2', 'golden/a.xdmf', 'work')]);
  expect(off.status).toBe('failed');
  const kept = readdirSync(join(folder, '.cli-test'), { recursive: true }).join('\n');
  expect(kept).toMatch(/baseline.sub.g\.bin/);
  expect(kept).toMatch(/actual.d\.bin/);
});
