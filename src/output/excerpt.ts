import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { LIMITS } from '../limits.ts';
import { ELLIPSIS, formatBytes } from '../text/format.ts';

interface Part {
  readonly path: string;
  readonly size: number;
}

/** What stands for the middle of a text. An ellipsis touches both cut ends, for the masker. */
export function omission(bytes: number): string {
  return `${ELLIPSIS}\n[${formatBytes(bytes)} omitted]\n${ELLIPSIS}`;
}

/** The head and the tail of the files joined. A missing file counts as empty. */
export function excerptOf(files: readonly string[]): string {
  const parts = files.map((path) => ({ path, size: statSync(path, { throwIfNoEntry: false })?.size ?? 0 }));
  const total = parts.reduce((sum, { size }) => sum + size, 0);
  const omitted = total - LIMITS.excerptHeadBytes - LIMITS.excerptTailBytes;
  if (omitted <= 0) return readRange(parts, 0, total).toString();
  // Neither end keeps half a character, which would part a secret from its ellipsis.
  const head = new StringDecoder().write(readRange(parts, 0, LIMITS.excerptHeadBytes));
  const tail = readRange(parts, total - LIMITS.excerptTailBytes, total)
    .toString()
    .replace(/^\ufffd{1,3}/, '');
  return head + omission(omitted) + tail;
}

function readRange(parts: readonly Part[], start: number, end: number): Buffer {
  const buffer = Buffer.allocUnsafe(end - start);
  let filled = 0;
  let offset = 0;
  for (const { path, size } of parts) {
    const from = Math.max(start - offset, 0);
    const length = Math.min(end - offset, size) - from;
    offset += size;
    if (length <= 0) continue;
    const file = openSync(path, 'r');
    try {
      filled += readSync(file, buffer, filled, length, from);
    } finally {
      closeSync(file);
    }
  }
  return buffer.subarray(0, filled);
}
