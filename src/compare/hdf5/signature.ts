import type { BlockFile } from '../../io/block-file.ts';

const SIGNATURE = Buffer.from('\x89HDF\r\n\x1a\n', 'latin1');

/** Where the signature stands: at the start, or after a user block of 512 bytes or a doubling of that. */
export function findSignature(file: Pick<BlockFile, 'read'>, size: number): number | undefined {
  for (let position = 0; position < size; position = Math.max(512, position * 2))
    if (file.read(Buffer.allocUnsafe(SIGNATURE.length), position).equals(SIGNATURE)) return position;
  return undefined;
}
