import { isUtf8 } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

export interface Detected {
  readonly encoding: Encoding;
  /** The length of the byte-order mark, which is no part of the text. */
  readonly markBytes: number;
}

/** Takes bytes in pieces that may split a character. */
export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

// UTF-32 comes first: its little-endian mark starts like that of UTF-16.
const MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];

const SAMPLE_BYTES = 4096;

/** Wide encodings give themselves away by the zero bytes of their ASCII characters. */
function wideEncoding(bytes: Uint8Array): Encoding | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  const zeros = (offset: number, width: number): number =>
    sample.filter((byte, index) => byte === 0 && index % width === offset).length / Math.floor(sample.length / width);
  if (zeros(3, 4) === 1 && zeros(2, 4) > 0.5 && zeros(0, 4) < 0.5) return 'utf-32le';
  if (zeros(0, 4) === 1 && zeros(1, 4) > 0.5 && zeros(3, 4) < 0.5) return 'utf-32be';
  const lean = zeros(1, 2) - zeros(0, 2);
  if (lean > 0.2) return 'utf-16le';
  return lean < -0.2 ? 'utf-16be' : undefined;
}

function withoutCutCharacter(bytes: Uint8Array): Uint8Array {
  const tail = bytes.subarray(-3);
  const lead = tail.findLastIndex((byte) => byte >= 0xc0);
  return lead < 0 ? bytes : bytes.subarray(0, bytes.length - tail.length + lead);
}

/** The encoding of a whole file, or of one judged by its `head`, which may end inside a character. */
export function detectEncoding(bytes: Uint8Array, extent: 'whole' | 'head' = 'whole'): Detected {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return { encoding: marked[0], markBytes: marked[1].length };
  const narrow = isUtf8(extent === 'head' ? withoutCutCharacter(bytes) : bytes) ? 'utf-8' : 'windows-1252';
  return { encoding: wideEncoding(bytes) ?? narrow, markBytes: 0 };
}

export async function createDecoder(encoding: Encoding): Promise<Decoder> {
  if (encoding === 'utf-8') return new StringDecoder('utf8');
  // Node's own TextDecoder has no UTF-32, and in Node 20 reads Windows-1252 as Latin-1.
  const { default: iconv } = await import('iconv-lite');
  return iconv.getDecoder(encoding, { stripBOM: false });
}
