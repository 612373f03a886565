import { BlockFile } from '../io/block-file.ts';
import { KIB } from '../limits.ts';
import type { Pair } from './types.ts';

const BLOCK_BYTES = 256 * KIB;

export function haveSameBytes({ baseline, actual }: Pair, progress: () => void): boolean {
  const [first, second] = [Buffer.allocUnsafe(BLOCK_BYTES), Buffer.allocUnsafe(BLOCK_BYTES)];
  const opened = new BlockFile(baseline.path);
  let other: BlockFile | undefined;
  try {
    other = new BlockFile(actual.path);
    for (let position = 0; ; position += BLOCK_BYTES) {
      const block = opened.read(first, position);
      if (!block.equals(other.read(second, position))) return false;
      if (block.length < BLOCK_BYTES) return true;
      progress();
    }
  } finally {
    opened.close();
    other?.close();
  }
}
