// Makes sure that both sides can be read, and decides their type.

import { statSync } from 'node:fs';
import { codeOf, messageOf } from '../errors.ts';
import { BlockFile } from '../io/block-file.ts';
import { compressionOf } from '../io/compressed.ts';
import { detectEncoding } from '../io/encoding.ts';
import { unpackedHead, withoutGz } from '../io/gzip.ts';
import { refuseSpecialFile } from '../io/regular.ts';
import { KIB } from '../limits.ts';
import type { Table } from '../table.ts';
import { FORMATS } from './formats.ts';
import { findSignature } from './hdf5/signature.ts';
import type { CompareOptions, Format, Pair, Side } from './types.ts';

export const SAMPLE_BYTES = 8 * KIB;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EACCES: 'cannot be read: permission is denied',
  ELOOP: 'is a loop of links',
};

/** These speak of a file's lines or bytes, not of the data in it. */
const TEXT_OPTIONS: readonly (keyof CompareOptions)[] = [
  'transform',
  'start_line',
  'end_line',
  'start_column',
  'end_column',
  'strict_line_ends',
  'similarity',
];
const XML_PATH = /^\/\/|\w\/@|^\/?(?:VTKFile|Xdmf)\//;

/** Of a gzip file, what it holds. */
interface Content {
  readonly kind: 'dir' | 'h5' | 'text' | 'binary';
  readonly head: Buffer;
}

function isText(head: Buffer): boolean {
  const { encoding, markBytes } = detectEncoding(head, 'head');
  if (markBytes > 0) return true;
  const isWide = encoding !== 'utf-8' && encoding !== 'windows-1252';
  const isControl = (byte: number) =>
    byte < 0x20 && (byte < 0x07 || byte > 0x0d) && byte !== 0x1b && !(isWide && byte === 0);
  return !head.some(isControl);
}

function sniff(path: string, file: BlockFile, size: number): Content {
  const start = file.read(Buffer.allocUnsafe(SAMPLE_BYTES), 0);
  const isPacked = compressionOf(start) === 'gzip';
  const head = isPacked ? unpackedHead(path, SAMPLE_BYTES) : start;
  const inHead = { read: ({ length }: Buffer, position: number) => head.subarray(position, position + length) };
  const signature = isPacked ? findSignature(inHead, head.length) : findSignature(file, size);
  return { kind: signature !== undefined ? 'h5' : isText(head) ? 'text' : 'binary', head };
}

function contentOf({ path, name }: Side): Content {
  let file: BlockFile | undefined;
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return { kind: 'dir', head: Buffer.alloc(0) };
    refuseSpecialFile(stats);
    file = new BlockFile(path);
    return sniff(path, file, stats.size);
  } catch (error) {
    throw new Error(`${name} ${REASONS[codeOf(error) ?? ''] ?? `cannot be read: ${messageOf(error)}`}`);
  } finally {
    file?.close();
  }
}

export function asksForText(options: CompareOptions): boolean {
  return TEXT_OPTIONS.some((key) => options[key]) || (options.ignore ?? []).some((path) => XML_PATH.test(path));
}

/** Whether a type may have the files that carry its extension. */
function takes({ recognises }: Format, contents: readonly Content[], options: CompareOptions): boolean {
  if (!recognises) return true;
  return !asksForText(options) && contents.some(({ head }) => recognises(head));
}

function typeByName(pair: Pair, contents: readonly Content[], options: CompareOptions, types: Table<Format>) {
  const paths = [pair.baseline.path, pair.actual.path];
  const claims = [...paths, ...paths.map(withoutGz)].flatMap((path) => types.nameFor(path) ?? []);
  const isStrong = (name: string) => types.get(name)?.recognises === undefined;
  const byContent = types.names().filter((name) => types.get(name)?.anyName);
  return [...claims.filter(isStrong), ...claims, ...byContent].find((name) => {
    const format = types.get(name);
    return format && takes(format, contents, options);
  });
}

export function detectType(pair: Pair, options: CompareOptions, types = FORMATS): string {
  const { type = 'auto', similarity } = options;
  const sides = [pair.baseline, pair.actual];
  const contents = sides.map(contentOf);
  const kinds = contents.map(({ kind }) => kind);
  const wantsFolders = type === 'auto' ? kinds.includes('dir') : type === 'dir';
  const odd = sides.find((_, index) => (kinds[index] === 'dir') !== wantsFolders);
  if (odd) throw new Error(`${odd.name} is ${wantsFolders ? 'a file, not a folder' : 'a folder, not a file'}`);
  if (wantsFolders) return 'dir';
  if (type !== 'auto') return type;
  const named = typeByName(pair, contents, options, types);
  if (named) return named;
  if (similarity) return 'binary';
  return kinds.includes('h5') ? 'h5' : kinds.includes('binary') ? 'binary' : 'text';
}

/** Whether a comparison of this type reads what the file holds, should that be gzip. */
export function seesThroughGzip(path: string, type: string, options: CompareOptions, types = FORMATS): boolean {
  return options.type !== 'binary' && (types.get(type)?.unpacks?.(path) ?? true);
}
