import { isAscii, isUtf8 } from 'node:buffer';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

interface Detected {
  readonly encoding: Encoding;
  /** The length of the byte-order mark, which is no part of the text. */
  readonly markBytes: number;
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

/** UTF-16 or UTF-32 in bytes read as Latin-1: a few letters, or the end of a line. A list that NUL separates has neither. */
export const WIDE_TEXT = /(?:[ -~]\0(?:\0\0)?){4}[ -~]|[ -~\r]\0(?:\0\0)?\n(?:\0|$)/;

/** Wide encodings give themselves away by the zero bytes of their ASCII characters. */
function wideEncoding(bytes: Uint8Array): Encoding | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  // With an odd length, it is either cut short or no wide text at all.
  if (sample.length % 2 === 1 && !WIDE_TEXT.test(String.fromCharCode(...sample))) return undefined;
  const zeros = (offset: number, width: number): number =>
    sample.filter((byte, index) => byte === 0 && index % width === offset).length / Math.floor(sample.length / width);
  if (zeros(3, 4) === 1 && zeros(2, 4) > 0.5 && zeros(0, 4) < 0.5) return 'utf-32le';
  if (zeros(0, 4) === 1 && zeros(1, 4) > 0.5 && zeros(3, 4) < 0.5) return 'utf-32be';
  const lean = zeros(1, 2) - zeros(0, 2);
  if (lean > 0.2) return 'utf-16le';
  return lean < -0.2 ? 'utf-16be' : undefined;
}

/** Leaves out what may be the start of a UTF-8 character. */
export function uncutLength(bytes: Uint8Array): number {
  const tail = bytes.subarray(-3);
  const lead = tail.findLastIndex((byte) => byte >= 0xc0);
  return lead < 0 ? bytes.length : bytes.length - tail.length + lead;
}

/** The encoding of a whole file, or of one judged by its `head`, which may end inside a character. */
export function detectEncoding(bytes: Uint8Array, extent: 'whole' | 'head' = 'whole'): Detected {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return { encoding: marked[0], markBytes: marked[1].length };
  const narrow = isUtf8(extent === 'head' ? bytes.subarray(0, uncutLength(bytes)) : bytes) ? 'utf-8' : 'windows-1252';
  return { encoding: wideEncoding(bytes) ?? narrow, markBytes: 0 };
}

/** Zero bytes alone may be binary data, so this also asks for a mark or for readable text. */
export function isSurelyWide({ encoding, markBytes }: Detected, head: Buffer): boolean {
  return /^utf-(16|32)/.test(encoding) && (markBytes > 0 || WIDE_TEXT.test(head.toString('latin1')));
}

/** Python's names that iconv-lite does not know, without punctuation. */
const ALIASES: Readonly<Record<string, string>> = {
  utf8sig: 'utf8',
  u8: 'utf8',
  utf: 'utf8',
  cp65001: 'utf8',
  u16: 'utf16',
  u32: 'utf32',
  latin: 'latin1',
  macroman: 'macintosh',
  ujis: 'eucjp',
  uhc: 'cp949',
};

export function plainName(encoding: string): string {
  const name = encoding.toLowerCase().replace(/[^a-z0-9]/g, '');
  return Object.hasOwn(ALIASES, name) ? (ALIASES[name] ?? name) : name;
}

/** Undefined where the choice between UTF-8 and Windows-1252 is still open. */
export function chooseEncoding(
  found: string,
  isMarked: boolean,
  given?: string,
  declared?: string,
): string | undefined {
  const isWide = /^utf-(16|32)/.test(found);
  if (isMarked) return found;
  const named = given ?? (isWide ? found : declared);
  const width = named && /^utf(16|32)$/.exec(plainName(named))?.[1];
  if (!width) return named;
  if (found.startsWith(`utf-${width}`)) return found;
  // A declaration that could be read one byte at a time is not true of its file.
  return given === undefined ? undefined : `utf-${width}le`;
}

/** For a file that is taken for Windows-1252. That guess is surely wrong if other lines are UTF-8 beyond ASCII. */
export function firstForeignLine(bytes: Buffer): { line: number; isAmongUtf8: boolean } | undefined {
  if (detectEncoding(bytes).encoding !== 'windows-1252') return undefined;
  const lines = bytes
    .toString('latin1')
    .split('\n')
    .map((line) => Buffer.from(line, 'latin1'));
  return {
    line: lines.findIndex((content) => !isUtf8(content)) + 1,
    isAmongUtf8: lines.some((content) => isUtf8(content) && !isAscii(content)),
  };
}
