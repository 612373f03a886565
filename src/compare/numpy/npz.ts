// The arrays in a .npz file. Deflated ones are unpacked to disk, since they are read in any order and more than once.
import { open } from 'node:fs/promises';
import { sum } from '../../collections.ts';
import { messageOf } from '../../errors.ts';
import { listZip, readZipEntry } from '../../io/zip.ts';
import { LIMITS } from '../../limits.ts';
import { formatBytes } from '../../text/format.ts';
import type { ArrayData, Item } from '../arrays/types.ts';
import { Unsupported } from '../unsupported.ts';
import { byteArray, holdsNpy, npyItems, type Span } from './npy.ts';

/** Where an entry's bytes lie. */
interface Place {
  readonly name: string;
  readonly isUnpacked: boolean;
  readonly start: number;
  readonly end: number;
}

/** Verifies every entry, and writes the deflated ones to `to`, one after another. */
export async function unpackEntries(zip: Span & { path: string }, to: string, progress: () => void): Promise<Place[]> {
  const entries = [...(await listZip(zip.path)).values()];
  const limit = LIMITS.unpackedGzipBytes;
  if (sum(entries.map(({ size }) => size)) > Math.max(limit, zip.end)) {
    throw new Unsupported(`it unpacks to more than the limit of ${formatBytes(limit)}`);
  }
  const places: Place[] = [];
  const target = await open(to, 'w');
  try {
    let written = 0;
    for (const entry of entries) {
      const { name, size, isDeflated } = entry;
      const start = isDeflated ? written : entry.start;
      places.push({ name, isUnpacked: isDeflated, start, end: start + size });
      if (isDeflated) written += size;
      for await (const block of readZipEntry(entry, size)) {
        if (isDeflated) await target.writeFile(block);
        progress();
      }
    }
  } finally {
    await target.close();
  }
  return places;
}

/** An entry that cannot be looked into is refused only when it is compared, so that `ignore` can leave it out. */
export function entryItems(name: string, span: Span, refuse: (error: Error) => never): Item[] {
  const path = name.replace(/\.npy$/, '');
  try {
    return path !== name || holdsNpy(span) ? npyItems(span, path) : [{ path, data: byteArray(span) }];
  } catch (error) {
    if (!(error instanceof Unsupported)) throw new Error(`in ${name}, ${messageOf(error)}`);
    const item = {
      path,
      get data(): ArrayData {
        return refuse(new Unsupported(`in ${name}, ${error.message}. \`ignore\` can leave out ${path}`));
      },
    };
    return [item];
  }
}
