import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { MIB } from '../../src/limits.ts';
import { archiveCases } from '../../src/report/archive.ts';
import { Masker } from '../../src/text/mask.ts';
import { sandbox } from '../support/sandbox.ts';
import { unzip } from '../support/unzip.ts';
import { caseResult } from './samples.ts';

const kept = (id, status = 'failed', fields = {}) => caseResult(id, status, { folder: `cases/${id}`, ...fields });
const folderWith = (files) =>
  sandbox(Object.fromEntries(Object.entries(files).map(([name, content]) => [`cases/a/attempt-1/${name}`, content])));

function archive(outputDir, details, { secrets = [], ...options } = {}) {
  const defaults = {
    maxArchives: 50,
    maxArchiveMb: 200,
    maxTotalArchiveMb: 1024,
    archiveInclude: [],
    archiveExclude: [],
  };
  return archiveCases(details, {
    outputDir,
    masker: new Masker(secrets),
    signal: new AbortController().signal,
    ...defaults,
    ...options,
  });
}

async function zipOf(outputDir, options = {}, result = kept('a')) {
  const { details, warnings } = await archive(outputDir, [result], options);
  expect(warnings).toEqual([]);
  const { path, bytes, left_out } = details[0].archive;
  expect(statSync(join(outputDir, path)).size).toBe(bytes);
  const entries = unzip(join(outputDir, path));
  return { entries, names: Object.keys(entries), bytes, leftOut: left_out };
}

test('a zip holds a README, the logs and then the files, smallest first', async () => {
  const { names, entries } = await zipOf(
    folderWith({ 'stdout.log': 'printed a lot', 'stderr.log': '', 'output/big': 'xxx', 'artifacts/.rc': 'x' }),
  );
  expect(names).toEqual(['README.txt', 'stderr.log', 'stdout.log', 'artifacts/.rc', 'output/big']);
  expect(entries['README.txt'].text).toMatch(
    /exit code 1.*rerun: cli-test run.*\$ solver in.txt.*Nothing was left out/s,
  );
});

test('several attempts keep their folders', async () => {
  const { names } = await zipOf(
    sandbox({ 'cases/a/attempt-1/s.stdout.log': '', 'cases/a/attempt-2/s.stdout.log': '' }),
    { archiveInclude: ['none'] },
  );
  expect(names).toEqual(['README.txt', 'attempt-1/s.stdout.log', 'attempt-2/s.stdout.log']);
});

test('a 30 MB log is whole', async () => {
  const log = Buffer.alloc(30 * MIB, 'a line of output\n');
  const { entries } = await zipOf(folderWith({ 'stdout.log': log }), { secrets: ['hunter2'] });
  expect(entries['stdout.log'].bytes.equals(log)).toBe(true);
});

test('past the limit a log keeps its head and tail, and large files stay out', async () => {
  const log = Buffer.concat([Buffer.from('HEAD'), randomBytes(MIB), Buffer.from('TAIL')]);
  const folder = folderWith({
    'stdout.log': log,
    'stderr.log': 'why',
    'output/big': randomBytes(MIB),
    'output/small': 'x',
  });
  const { entries, names, bytes, leftOut } = await zipOf(folder, { maxArchiveMb: 0.25 });
  expect(bytes).toBeLessThanOrEqual(MIB / 4);
  expect(names).toEqual(['README.txt', 'stderr.log', 'stdout.log', 'output/small']);
  expect(entries['stdout.log'].text).toMatch(/^HEAD.*KB omitted.*TAIL$/s);
  expect(leftOut).toEqual([
    expect.stringMatching(/^stdout.log: the middle/),
    'output/big: 1 MB, for which max-archive-mb (0.25) leaves no room',
  ]);
  expect(entries['README.txt'].text).toContain(leftOut[1]);
});

test('the limit holds when the list of what was left out is long', async () => {
  const files = Array.from({ length: 70 }, () => [`output/.${randomBytes(40).toString('hex')}`, '']);
  const folder = folderWith({ ...Object.fromEntries(files), 'stdout.log': randomBytes(MIB) });
  const { bytes, leftOut } = await zipOf(folder, { maxArchiveMb: 0.01 });
  expect(bytes).toBeLessThanOrEqual(0.01 * MIB);
  expect(leftOut.at(-1)).toBe('and 21 more files');
});

test.each([
  [{}, 'artifacts/.rc output/a.txt output/sub/b.h5 stdout.log'],
  [{ archiveInclude: ['*.h5'] }, 'output/sub/b.h5 stdout.log'],
  [{ archiveInclude: ['sub/*'] }, 'output/sub/b.h5 stdout.log'],
  [{ archiveInclude: ['**'] }, 'artifacts/.rc output/a.txt output/sub/b.h5 stdout.log'],
  [{ archiveInclude: ['.env', '.git/'] }, 'output/.env output/.git/config stdout.log'],
  [{ archiveExclude: ['sub', '*.log', 'artifacts/**'] }, 'output/a.txt'],
  [{ archiveInclude: ['*.{h5,txt}'], archiveExclude: ['output/a.txt'] }, 'output/sub/b.h5 stdout.log'],
])('patterns %j', async (options, expected) => {
  const all = ['stdout.log', 'output/a.txt', 'output/sub/b.h5', 'output/.env', 'output/.git/config', 'artifacts/.rc'];
  const { names, leftOut } = await zipOf(folderWith(Object.fromEntries(all.map((name) => [name, 'x']))), options);
  expect(names.slice(1).sort().join(' ')).toBe(expected);
  expect(names.length - 1 + leftOut.length).toBe(all.length);
});

test.skipIf(process.platform === 'win32')('links stay links, a FIFO stays out, and no name climbs', async () => {
  const folder = folderWith({ 'output/..\\..\\up': '' });
  const outside = sandbox({ file: 'private' });
  const output = join(folder, 'cases/a/attempt-1/output');
  symlinkSync(join(outside, 'file'), join(output, 'link'));
  symlinkSync(outside, join(output, 'folder'));
  execFileSync('mkfifo', [join(output, 'pipe')]);
  const { entries, names, leftOut } = await zipOf(folder, { archiveInclude: ['**', '.*'] });
  expect(names).toEqual(['README.txt', 'output/.._.._up', 'output/folder', 'output/link']);
  expect(entries['output/link']).toMatchObject({ isLink: true, text: join(outside, 'file') });
  expect(leftOut).toEqual(['output/pipe: not a regular file']);
});

test('secrets are masked in text and names, and a binary file that holds one stays out', async () => {
  const clean = Buffer.from([0, 1, 2, 0xff]);
  const folder = folderWith({
    'stdout.log': '\0 hunter2',
    'output/hunter2.txt': 'key=hunter2',
    'output/core': '\0\0hunter2',
    'output/clean': clean,
    'output/wide.txt': Buffer.from('\ufeffhunter2!', 'utf16le'),
  });
  const { entries, leftOut } = await zipOf(
    folder,
    { secrets: ['hunter2'] },
    kept('a', 'failed', { rerun: 'run hunter2' }),
  );
  expect(JSON.stringify(entries)).not.toContain('hunter2');
  expect(entries['stdout.log'].text).toBe('\0 ***');
  expect(entries['output/___.txt'].text).toBe('key=***');
  expect(entries['output/wide.txt'].bytes.toString('utf16le')).toBe('\ufeff***!');
  expect(entries['output/clean'].bytes).toEqual(clean);
  expect(leftOut).toEqual(['output/core: a binary file that holds a masked value']);
});

const casesFolder = (ids, size) =>
  sandbox(Object.fromEntries(ids.map((id) => [`cases/${id}/attempt-1/stdout.log`, randomBytes(size)])));

test('failures come first, and one warning counts the cases without a zip', async () => {
  const cases = [
    kept('look', 'inspect'),
    kept('flaky', 'passed', { flaky: true }),
    kept('fine', 'passed'),
    kept('gone'),
    kept('bad', 'timeout'),
  ];
  const { details, warnings } = await archive(casesFolder(['look', 'flaky', 'fine', 'bad'], 1), cases, {
    maxArchives: 2,
  });
  expect(details.filter((result) => result.archive).map(({ id }) => id)).toEqual(['look', 'bad']);
  expect(warnings).toEqual([
    {
      message: expect.stringContaining(
        '2 cases got no zip: files were deleted during the run for 1; max-archives is 2 for 1.',
      ),
    },
  ]);
});

test('the zips together stay within their limit', async () => {
  const ids = [...'abcdefgh'];
  const { details, warnings } = await archive(
    casesFolder(ids, 40_000),
    ids.map((id) => kept(id)),
    { maxTotalArchiveMb: 0.1 },
  );
  expect(details.reduce((sum, result) => sum + (result.archive?.bytes ?? 0), 0)).toBeLessThanOrEqual(0.1 * MIB);
  expect(details[1].archive.left_out).toEqual([]);
  expect(warnings[0].message).toMatch(/got no zip: max-total-archive-mb \(0.1\) leaves no room/);
});

test('a cancellation leaves no partial zip', async () => {
  const folder = casesFolder(['a'], 30 * MIB);
  const archives = join(folder, 'archives');
  const cancel = new AbortController();
  const done = archive(folder, [kept('a')], { signal: cancel.signal });
  while (!existsSync(archives) || readdirSync(archives).length === 0) await sleep(1);
  cancel.abort();
  expect((await done).warnings[0].message).toContain('1 case got no zip: the run was cancelled');
  expect(readdirSync(archives)).toEqual([]);
});
