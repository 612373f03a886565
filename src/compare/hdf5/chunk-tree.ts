// Finds a chunk in a B-tree of version 1, the index that HDF5 writes unless asked for a newer format.

import type { Extent } from '../arrays/slabs.ts';
import type { Cursor, RawFile } from './raw.ts';

const SIGNATURE = 'TREE\x01';

interface StoredChunk {
  readonly address: number;
  readonly bytes: number;
}

/** Negative if `corner` comes before the key, and 0 if it is the key. */
function order(corner: Extent, key: Cursor): number {
  key.skip(8);
  for (const offset of [...corner, 0]) {
    const gap = offset - key.number(8);
    if (gap !== 0) return gap;
  }
  return 0;
}

/** Undefined unless the chunk at `corner` is there and has been through every filter. */
export function findChunk(
  raw: RawFile,
  address: number | undefined,
  corner: Extent,
  wantedLevel?: number,
): StoredChunk | undefined {
  const head = raw.at(address, 8);
  if (address === undefined || head.take(SIGNATURE.length).toString('latin1') !== SIGNATURE) return undefined;
  const [level, entries] = [head.number(1), head.number(2)];
  if (level !== (wantedLevel ?? level)) return undefined;
  const keyBytes = 8 * (corner.length + 2);
  const entryBytes = keyBytes + raw.widths.address;
  const node = raw.at(address + 8 + 2 * raw.widths.address, entries * entryBytes + keyBytes);
  const entry = (index: number) => node.part().skip(index * entryBytes);
  for (let low = 0, high = entries; low < high; ) {
    const middle = (low + high) >> 1;
    const fromKey = order(corner, entry(middle));
    if (order(corner, entry(middle + 1)) >= 0) low = middle + 1;
    else if (fromKey < 0) high = middle;
    else {
      const child = entry(middle).skip(keyBytes).address();
      if (level > 0) return findChunk(raw, child, corner, level - 1);
      const key = entry(middle);
      const [bytes, skippedFilters] = [key.number(4), key.number(4)];
      return child !== undefined && fromKey === 0 && skippedFilters === 0 ? { address: child, bytes } : undefined;
    }
  }
  return undefined;
}
