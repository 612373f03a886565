// Streams of bytes: stretches of a file, base64, and the binary values in them.
import { readInto } from '../../io/block-file.ts';
import { KIB, LIMITS } from '../../limits.ts';
import { bytesOf, Damage, type Numbers, type NumberType, RUN_LENGTH, STORAGE } from './column.ts';

export type Stretch = readonly [start: number, end: number];

export const CUT_SHORT = 'is cut short. Was the program stopped while it wrote the file?';

const FIRST_READ = 4 * KIB;
const LARGEST_READ = 96 * KIB;

/** Reads start small, as many arrays are. No file stays open, since a stream may be left unfinished. */
export function* fileBytes(path: string, stretches: readonly Stretch[], room?: Buffer): Generator<Buffer> {
  for (const [start, end] of stretches) {
    for (let at = start, most = FIRST_READ; at < end; most = LARGEST_READ) {
      const size = Math.min(most, end - at);
      const bytes = readInto(room?.subarray(0, size) ?? Buffer.allocUnsafe(size), path, at);
      if (bytes.length === 0) throw new Damage(CUT_SHORT);
      at += bytes.length;
      yield bytes;
    }
  }
}

const sharedRoom = Buffer.allocUnsafe(LARGEST_READ);

/** For those who decode each piece at once: it lasts only until the next read of any file. */
export const fileText = (path: string, stretches: readonly Stretch[]) => fileBytes(path, stretches, sharedRoom);

export function lineAt(path: string, offset: number): number {
  let line = 1;
  for (const bytes of fileText(path, [[0, offset]]))
    for (let at = bytes.indexOf(0x0a); at >= 0; at = bytes.indexOf(0x0a, at + 1)) line++;
  return line;
}

/** Node passes over characters that are not base64, which then shows in the length. */
function decodeWhole(text: string): Buffer | undefined {
  const bytes = Buffer.from(text, 'base64');
  const padding = text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0;
  return bytes.length === (text.length / 4) * 3 - padding ? bytes : undefined;
}

/** A header may be encoded apart from its data, so there can be padding in the middle. */
export function* fromBase64(source: Iterable<Buffer>): Generator<Buffer> {
  let rest = '';
  for (const bytes of source) {
    rest += bytes.toString('latin1');
    while (rest.length >= 4) {
      const padded = rest.indexOf('=');
      const end = Math.min(rest.length, padded < 0 ? Infinity : padded + 4) & ~3;
      const decoded = decodeWhole(rest.slice(0, end));
      if (decoded) yield decoded;
      const next = decoded ? rest.slice(end) : rest.replace(/[ \t\r\n]+/g, '');
      if (next.length === rest.length) throw new Damage('is not valid base64');
      rest = next;
    }
  }
}

/** Takes bytes from a stream, by count. */
export class ByteReader {
  readonly #source: Iterator<Buffer>;
  #rest: Buffer = Buffer.alloc(0);

  constructor(source: Iterable<Buffer>) {
    this.#source = source[Symbol.iterator]();
  }

  *stream(count: number): Generator<Buffer> {
    for (let left = count; left > 0; ) {
      if (this.#rest.length === 0) {
        const next = this.#source.next();
        if (next.done) throw new Damage('ends before all its data has been read');
        this.#rest = next.value;
      }
      const bytes = this.#rest.subarray(0, left);
      this.#rest = this.#rest.subarray(bytes.length);
      left -= bytes.length;
      yield bytes;
    }
  }

  take(count: number): Buffer {
    const parts = [...this.stream(count)];
    return parts.length === 1 && parts[0] ? parts[0] : Buffer.concat(parts);
  }
}

const SWAPS = { 2: 'swap16', 4: 'swap32', 8: 'swap64' } as const;

export function* binaryNumbers(source: Iterable<Buffer>, type: NumberType, isBigEndian: boolean): Generator<Numbers> {
  const Storage = STORAGE[type];
  const width = Storage.BYTES_PER_ELEMENT;
  let rest: Buffer = Buffer.alloc(0);
  for (const next of source) {
    let bytes = rest.length > 0 ? Buffer.concat([rest, next]) : next;
    const count = Math.floor(bytes.length / width);
    rest = bytes.subarray(count * width);
    // The source's bytes may be in use elsewhere, so they are swapped in a copy.
    if (isBigEndian || bytes.byteOffset % width !== 0) bytes = Buffer.from(new Uint8Array(bytes).buffer);
    if (!(bytes.buffer instanceof ArrayBuffer)) throw new TypeError('Shared memory is not supported');
    const values = new Storage(bytes.buffer, bytes.byteOffset, count);
    if (isBigEndian && (width === 2 || width === 4 || width === 8)) bytesOf(values)[SWAPS[width]]();
    yield values;
  }
  if (rest.length > 0) throw new Damage('ends in the middle of a number');
}

/** Eight to a byte, the first in the highest place. */
export function* bits(source: Iterable<Buffer>, count: number): Generator<Numbers> {
  let left = count;
  for (const bytes of source) {
    const length = Math.min(left, bytes.length * 8);
    left -= length;
    yield Uint8Array.from({ length }, (_, at) => ((bytes[at >> 3] ?? 0) >> (7 - (at & 7))) & 1);
  }
}

/** Bytes that are not UTF-8 must not all become the same character. */
export function textOf(bytes: Buffer): string {
  const text = bytes.toString();
  return text.includes('\ufffd') ? bytes.toString('latin1') : text;
}

/** Texts that each end with a zero byte. */
export function* endedTexts(source: Iterable<Buffer>): Generator<string[]> {
  let rest: Buffer = Buffer.alloc(0);
  for (const bytes of source) {
    rest = Buffer.concat([rest, bytes]);
    let texts: string[] = [];
    for (let end = rest.indexOf(0); end >= 0; end = rest.indexOf(0)) {
      if (texts.push(textOf(rest.subarray(0, end))) === RUN_LENGTH) {
        yield texts;
        texts = [];
      }
      rest = rest.subarray(end + 1);
    }
    if (rest.length > LIMITS.lineBytes) throw new Damage('holds a text that is too long to compare');
    yield texts;
  }
  if (rest.length > 0) yield [textOf(rest)];
}
