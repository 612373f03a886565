import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { ZipArchive } from 'archiver';
import type { Masker } from '../../text/mask.ts';
import { type Entry, readEntry } from './entry.ts';
import { README } from './readme.ts';

/** Favours speed, since the verdict waits for the zips. */
const COMPRESSION_LEVEL = 3;

interface ZipContents {
  readonly readme: string;
  readonly entries: readonly Entry[];
  readonly masker: Masker;
}

/** Settles only once the file has closed, which is later than archiver's `finalize()`. */
export async function writeZip(path: string, contents: ZipContents, signal: AbortSignal): Promise<void> {
  const zip = new ZipArchive({ zlib: { level: COMPRESSION_LEVEL } });
  const file = createWriteStream(path);
  const closed = new Promise<void>((resolve) => file.once('close', () => resolve()));
  const failed = new AbortController();
  try {
    await Promise.all([pipeline(zip, file, { signal }), fill(zip, contents, failed.signal)]);
  } catch (error) {
    failed.abort();
    zip.abort();
    file.destroy();
    throw error;
  } finally {
    await closed;
  }
}

/** One entry at a time, so that one file is open. */
async function fill(zip: ZipArchive, { readme, entries, masker }: ZipContents, signal: AbortSignal): Promise<void> {
  const stored = () => once(zip, 'entry', { signal });
  await Promise.all([stored(), zip.append(readme, { name: README })]);
  for (const entry of entries) {
    const { name, date, linkTarget } = entry;
    if (linkTarget !== undefined) {
      await Promise.all([stored(), zip.symlink(name, linkTarget, 0o777)]);
      continue;
    }
    const masked = masker.stream();
    await Promise.all([
      stored(),
      zip.append(masked, { name, date, mode: entry.mode & 0o777 }),
      pipeline(readEntry(entry, signal), masked, { signal }),
    ]);
  }
  await zip.finalize();
}
