import { createHash, randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { DefaultArtifactClient } from '@actions/artifact';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ArtifactStore } from '../../scripts/local-runner/artifact-store.ts';
import { StepLog } from '../../scripts/local-runner/log.ts';
import { parseOutputs } from '../../scripts/local-runner/outputs.ts';
import { artifactService } from '../support/action.ts';
import { sandbox } from '../support/sandbox.ts';

function read(...lines) {
  const log = new StepLog();
  for (const line of lines) log.read(line);
  return log;
}

test('both forms of command count, except while commands are stopped', () => {
  const log = read(
    '  ::error file=a%2Cb.yaml,line=3::one%0A%250A',
    'text ##[warning]two',
    'text ::error::plain',
    ...['::stop-commands::pause', '::error::plain', '##[error]plain', '::pause::'],
    '::notice::three ##[error]plain',
  );
  expect(log.annotations).toMatchObject([
    { severity: 'error', file: 'a,b.yaml', line: 3, message: 'one\n%0A' },
    { severity: 'warning', message: 'two' },
    { severity: 'notice', message: 'three ##[error]plain' },
  ]);
});

test('masks and the limits on annotations apply', () => {
  const log = read('::add-mask::hush', 'say hush', ...Array(12).fill(`::error::${'x'.repeat(5000)}`));
  expect(log.lines[0]).toBe('say ***');
  expect([log.annotations.length, log.dropped.length, log.annotations[0].message.length]).toEqual([10, 2, 4096]);
});

test('outputs come in two forms, and a malformed file is refused', () => {
  expect(parseOutputs('a=1<<2\nb<<END\nx=\n\ny\nEND\n')).toEqual({ a: '1<<2', b: 'x=\n\ny' });
  expect(() => parseOutputs('b<<END\nx\n')).toThrow('delimiter');
  expect(() => parseOutputs('words\n')).toThrow('format');
});

test('the real client uploads in blocks, lists, downloads, and is refused a used name', async () => {
  const service = await artifactService();
  const env = {
    ...service.admit('job'),
    GITHUB_SERVER_URL: 'http://github.localhost',
    no_proxy: '127.0.0.1',
    NO_PROXY: '127.0.0.1',
  };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const quiet = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => {
    quiet.mockRestore();
    vi.unstubAllEnvs();
  });
  const bytes = randomBytes(9 * 2 ** 20);
  const folder = sandbox({ 'data.bin': bytes });
  const client = new DefaultArtifactClient();
  const upload = () => client.uploadArtifact('', [join(folder, 'data.bin')], folder, { skipArchive: true });
  const { id } = await upload();
  expect((await client.listArtifacts()).artifacts).toMatchObject([{ id, name: 'data.bin', size: bytes.length }]);
  await client.downloadArtifact(id, { path: join(folder, 'back') });
  expect(readFileSync(join(folder, 'back/data.bin')).equals(bytes)).toBe(true);
  await expect(upload()).rejects.toThrow('409');
});

test('an upload is final only with the right size and hash', async () => {
  const store = new ArtifactStore(sandbox());
  const blob = store.create({ name: 'a.zip', job: 'job' });
  await store.putBlock(blob, 'first', Readable.from(['abc']));
  await store.commitBlocks(blob, ['first']);
  const digest = `sha256:${createHash('sha256').update('abc').digest('hex')}`;
  await expect(store.finalize('a.zip', 4, digest)).rejects.toThrow('3 bytes');
  await expect(store.finalize('a.zip', 3, 'sha256:00')).rejects.toThrow('hash');
  expect(await store.finalize('a.zip', 3, digest)).toMatchObject({ size: 3 });
});
