// Makes sure that both sides can be read, and decides their type.

import { statSync } from 'node:fs';
import { codeOf, messageOf } from '../errors.ts';
import { BlockFile, refuseSpecialFile } from '../io/block-file.ts';
import { detectEncoding } from '../io/encoding.ts';
import { KIB } from '../limits.ts';
import { FORMATS } from './formats.ts';
import { findSignature } from './hdf5/signature.ts';
import type { CompareOptions, Pair, Side } from './types.ts';

const SAMPLE_BYTES = 8 * KIB;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EACCES: 'cannot be read: permission is denied',
  ELOOP: 'is a loop of links',
};

type Content = 'dir' | 'h5' | 'text' | 'binary';

function sniff(file: BlockFile, size: number): Content {
  if (findSignature(file, size) !== undefined) return 'h5';
  const head = file.read(Buffer.allocUnsafe(SAMPLE_BYTES), 0);
  const { encoding, markBytes } = detectEncoding(head, 'head');
  if (markBytes > 0) return 'text';
  const isWide = encoding !== 'utf-8' && encoding !== 'windows-1252';
  const isControl = (byte: number) =>
    byte < 0x20 && (byte < 0x07 || byte > 0x0d) && byte !== 0x1b && !(isWide && byte === 0);
  return head.some(isControl) ? 'binary' : 'text';
}

function contentOf({ path, name }: Side): Content {
  let file: BlockFile | undefined;
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return 'dir';
    refuseSpecialFile(stats);
    file = new BlockFile(path);
    return sniff(file, stats.size);
  } catch (error) {
    throw new Error(`${name} ${REASONS[codeOf(error) ?? ''] ?? `cannot be read: ${messageOf(error)}`}`);
  } finally {
    file?.close();
  }
}

export function detectType({ baseline, actual }: Pair, { type, similarity }: CompareOptions, types = FORMATS): string {
  const contents = [contentOf(baseline), contentOf(actual)];
  const wantsFolders = type === undefined || type === 'auto' ? contents.includes('dir') : type === 'dir';
  const odd = [baseline, actual].find((_, index) => (contents[index] === 'dir') !== wantsFolders);
  if (odd) throw new Error(`${odd.name} is ${wantsFolders ? 'a file, not a folder' : 'a folder, not a file'}`);
  if (wantsFolders) return 'dir';
  if (type !== undefined && type !== 'auto') return type;
  const named = types.nameFor(baseline.path) ?? types.nameFor(actual.path);
  if (named) return named;
  if (similarity) return 'binary';
  return contents.includes('h5') ? 'h5' : contents.includes('binary') ? 'binary' : 'text';
}
