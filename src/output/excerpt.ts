import { StringDecoder } from 'node:string_decoder';
import { sum } from '../collections.ts';
import { readAt } from '../io/block-file.ts';
import { chooseEncoding, detectEncoding, plainName } from '../io/encoding.ts';
import { sizeOf } from '../io/stat.ts';
import { KIB, LIMITS } from '../limits.ts';
import { ELLIPSIS, formatBytes } from '../text/format.ts';

export interface Log {
  readonly path: string;
  readonly encoding?: string;
  /** All of it, if it is not in its file. */
  readonly content?: Buffer;
}

interface Part extends Log {
  readonly size: number;
}

/** Takes bytes in pieces that may split a character. */
export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

const HEAD_BYTES = 4 * KIB;

/** What stands for the middle of a text. An ellipsis touches both cut ends, for the masker. */
export function omission(bytes: number): string {
  return `${ELLIPSIS}\n[${formatBytes(bytes)} omitted]\n${ELLIPSIS}`;
}

/** The head and the tail of the files joined. A missing file counts as empty. `share` shortens both. */
export async function excerptOf(files: readonly Log[], share = 1): Promise<string> {
  const parts = files.map(({ path, encoding, content }) => ({
    path,
    encoding,
    content,
    size: content?.length ?? sizeOf(path),
  }));
  const total = sum(parts.map(({ size }) => size));
  const [headBytes, tailBytes] = [LIMITS.excerptHeadBytes * share, LIMITS.excerptTailBytes * share];
  const omitted = total - headBytes - tailBytes;
  if (omitted <= 0) return readRange(parts, 0, total);
  const head = await readRange(parts, 0, headBytes);
  return head + omission(omitted) + (await readRange(parts, total - tailBytes, total));
}

async function readRange(parts: readonly Part[], start: number, end: number): Promise<string> {
  let text = '';
  let offset = 0;
  for (const part of parts) {
    const [from, to] = [Math.max(start - offset, 0), Math.min(end - offset, part.size)];
    offset += part.size;
    if (from < to) text += await readPart(part, from, to);
  }
  return text;
}

/** Neither end keeps half a character, which would part a secret from its ellipsis. */
async function readPart(part: Part, from: number, to: number): Promise<string> {
  const encoding = encodingOf(part);
  const decoder = await lenientDecoder(encoding);
  const bytes = bytesOf(part, from, to);
  const text = decoder.write(bytes.subarray(from === 0 ? 0 : firstWhole(bytes, from, encoding)));
  const rest = to === part.size ? (decoder.end() ?? '') : '';
  return (text + rest).replace(from === 0 ? /^\ufeff|\p{Cs}$/gu : /^[\ufffd\p{Cs}]{1,3}/u, '');
}

/** Where a character starts, in bytes that were cut out at `offset`. */
function firstWhole(bytes: Buffer, offset: number, encoding: string): number {
  if (encoding === 'utf8') return 0;
  if (/^utf(16|32)/.test(encoding)) return -offset & 3;
  // In GBK or Shift JIS a second byte can pass for a first, but none is below the digits.
  return Math.max(
    0,
    bytes.findIndex((byte) => byte < 0x30),
  );
}

/** For reading a log from its start. */
export function decoderOf(log: Log): Promise<Decoder> {
  return lenientDecoder(encodingOf(log));
}

function bytesOf({ path, content }: Log, from: number, to: number): Buffer {
  return content?.subarray(from, to) ?? readAt(path, from, to - from);
}

function encodingOf(log: Log): string {
  const { encoding } = log;
  if (encoding === undefined) return 'utf8';
  const { encoding: found, markBytes } = detectEncoding(bytesOf(log, 0, HEAD_BYTES), 'head');
  return plainName(chooseEncoding(found, markBytes > 0, encoding) ?? encoding);
}

/** Unlike a check, an excerpt shows what it can of damaged text. */
async function lenientDecoder(encoding: string): Promise<Decoder> {
  if (encoding === 'utf8') return new StringDecoder('utf8');
  const { default: iconv } = await import('iconv-lite');
  return iconv.encodingExists(encoding) ? iconv.getDecoder(encoding) : new StringDecoder('utf8');
}
