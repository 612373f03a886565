import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { createReadStream, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { KIB } from '../../src/limits.ts';
import { writeZip } from '../../src/report/archive/zip.ts';
import { Masker } from '../../src/text/mask.ts';
import { sandbox } from '../support/sandbox.ts';
import { unzip } from '../support/unzip.ts';

const data = randomBytes(600 * KIB);

function write(zip, source) {
  const entry = { name: 'data', path: source, size: data.length, mode: 0o644, date: new Date(), isLog: false };
  return writeZip(zip, { readme: 'read me', entries: [entry], masker: new Masker([]) }, new AbortController().signal);
}

// The zip fits archiver's buffer, so `finalize()` is long done while the pipe is still unread.
test.skipIf(process.platform === 'win32')('a zip on a slow disk is done only once it is all written', async () => {
  const folder = sandbox({ data });
  const pipe = join(folder, 'slow');
  execFileSync('mkfifo', [pipe]);
  const disk = createReadStream(pipe);
  const written = write(pipe, join(folder, 'data'));
  expect(await Promise.race([written.then(() => 'done'), sleep(400, 'waiting')])).toBe('waiting');
  writeFileSync(join(folder, 'copy.zip'), Buffer.concat(await disk.toArray()));
  await written;
  expect(unzip(join(folder, 'copy.zip')).data.bytes.equals(data)).toBe(true);
});

test('a file that cannot be read or written rejects, and does not hang', async () => {
  const folder = sandbox({ data });
  await expect(write(join(folder, 'a.zip'), join(folder, 'gone'))).rejects.toThrow('ENOENT');
  await expect(write(join(folder, 'gone/a.zip'), join(folder, 'data'))).rejects.toThrow('ENOENT');
});
