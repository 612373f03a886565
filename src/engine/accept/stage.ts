// Copies a result out of its zip or folder, and makes sure that it is what the run saw.
import { createHash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { mkdir, symlink } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { BaselineOffer, Entry } from '../../results/manifest.ts';
import type { Source } from './sources.ts';

async function copyFile(source: Source, way: string, entry: Extract<Entry, { kind: 'file' }>, to: string) {
  const file = await source.open(way);
  if (!file)
    throw new Error(`${way} was left out. A zip's README.txt says why: see max-archive-mb and archive-include`);
  const altered = new Error(`${way} is not as the run wrote it: it was cut, masked or changed`);
  if (file.size !== entry.bytes) throw altered;
  const hash = createHash('sha256');
  await pipeline(
    file.read(),
    async function* (chunks: AsyncIterable<Buffer>) {
      for await (const chunk of chunks) {
        hash.update(chunk);
        yield chunk;
      }
    },
    createWriteStream(to, { flags: 'wx', mode: entry.executable ? 0o777 : 0o666 }),
  );
  if (hash.digest('hex') !== entry.sha256) throw altered;
}

/** `into` is a new folder. Gives the result's path in it. */
export async function stage(source: Source, { folder = '', result, entries }: BaselineOffer, into: string) {
  if (!entries.some(({ kind, path }) => path === result && kind !== 'link')) throw new Error('it lists no result');
  for (const entry of entries) {
    const to = join(into, entry.path);
    await mkdir(entry.kind === 'folder' ? to : dirname(to), { recursive: true });
    if (entry.kind === 'file') await copyFile(source, posix.join(folder, entry.path), entry, to);
  }
  // Last, so that nothing is written through one.
  for (const entry of entries) if (entry.kind === 'link') await symlink(entry.to, join(into, entry.path));
  return join(into, result);
}
