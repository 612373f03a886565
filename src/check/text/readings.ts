// Other ways to read a file, where its bytes suggest that it was not read as it was written.
import { isAscii, isUtf8 } from 'node:buffer';
import { contentOf } from '../../io/binary.ts';
import { BlockFile } from '../../io/block-file.ts';
import { decodeMixed } from '../../io/charsets.ts';
import { compressionOf } from '../../io/compressed.ts';
import { chooseEncoding, detectEncoding, isSurelyWide, plainName, uncutLength, WIDE_TEXT } from '../../io/encoding.ts';
import { DETECTED, type ReadText, type TextFile } from '../../io/text-stream.ts';
import { KIB, LIMITS } from '../../limits.ts';

const BLOCK_BYTES = 64 * KIB;
const LEGACY_ENCODINGS = ['gbk', 'shift_jis', 'big5', 'euc-kr', 'euc-jp', 'cp1251', 'cp1250', 'cp850'];

// These are for bytes read as Latin-1.
const NARROW_LINE = /[ -~]{4}\r?\n(?!\0)/;
const WIDE_PADDING = /\xff\xfe|\xfe\xff|\0/g;

interface Reading {
  /** Completes "when it is read as". */
  readonly name: string;
  /** Whether the file is surely meant to be read so. */
  readonly isSure: boolean;
  readonly read: ReadText;
}

/** No block ends inside a UTF-8 character. */
function* blocksOf({ path, bytes, content }: TextFile, most = Infinity): Generator<Buffer, void> {
  if (content) return yield* bytes > 0 ? [Buffer.from(content)] : [];
  const file = new BlockFile(path);
  try {
    for (let position = 0; position < Math.min(bytes, most); ) {
      const read = file.read(Buffer.allocUnsafe(Math.min(BLOCK_BYTES, bytes - position)), position);
      if (read.length === 0) return;
      const block = read.length < BLOCK_BYTES ? read : read.subarray(0, uncutLength(read));
      position += block.length;
      yield block;
    }
  } finally {
    file.close();
  }
}

/** Unlike our other decoders, it passes over what it cannot read. */
async function decoded(file: TextFile, encoding: string, most?: number): Promise<ReadText> {
  const { default: iconv } = await import('iconv-lite');
  return function* () {
    const decoder = iconv.getDecoder(encoding);
    for (const block of blocksOf(file, most)) yield decoder.write(block);
  };
}

/** Reads UTF-8, Windows-1252, and the Latin letters of UTF-16 and UTF-32, in any mix. */
function mixed(file: TextFile, isWide: boolean, most?: number): ReadText {
  return function* () {
    for (const block of blocksOf(file, most)) {
      const bytes = block.toString('latin1');
      yield decodeMixed(isWide ? bytes.replace(WIDE_PADDING, '') : bytes);
    }
  };
}

/** One block of each kind that the file has. */
function samplesOf(file: TextFile, progress: () => void) {
  const samples: Partial<Record<'last' | 'withZero' | 'withWideText' | 'notAscii' | 'notUtf8', Buffer>> = {};
  let searchable = LIMITS.secondLookBytes;
  for (const block of blocksOf(file)) {
    progress();
    samples.last = block;
    if (!samples.withWideText && searchable > 0 && block.includes(0)) {
      samples.withZero = block;
      searchable -= block.length;
      if (WIDE_TEXT.test(latin1(block))) samples.withWideText = block;
    }
    if (!samples.notAscii && !isAscii(block)) samples.notAscii = block;
    if (!samples.notUtf8 && !isUtf8(block)) samples.notUtf8 = block;
  }
  return samples;
}

const latin1 = (block: Buffer | undefined): string => block?.toString('latin1') ?? '';
const isText = (text: string): boolean => contentOf([text]) === 'text';
/** Western text has its accents one or two at a time. */
const isWestern = (bytes: string): boolean =>
  isText(bytes) &&
  !bytes.split('\n').some((line) => /[\x80-\xff]{3}/.test(line) && !isUtf8(Buffer.from(line, 'latin1')));

interface Suspicion {
  readonly hasOddCharacters: boolean;
  /** What is looked for is not all ASCII. */
  readonly isForeign: boolean;
  /** It holds such a word, which no wrong reading would give by chance. */
  readonly isForeignWord: boolean;
}

/** `doubt` says why nothing found in any reading still proves little. */
export async function otherReadings(
  file: TextFile,
  { hasOddCharacters, isForeign, isForeignWord }: Suspicion,
  progress: () => void,
): Promise<{ readings: Reading[]; doubt?: string }> {
  const isSuspect = hasOddCharacters || isForeign;
  const [head] = isSuspect || file.encoding ? blocksOf(file) : [];
  if (!head) return { readings: [] };
  const compression = compressionOf(head);
  if (compression) return { readings: [], doubt: `it is compressed (${compression}). Unpack it in a step first` };

  const given = file.encoding === DETECTED ? undefined : file.encoding;
  const detected = detectEncoding(head, 'head');
  const { encoding: found, markBytes } = detected;
  const used = plainName((file.encoding && chooseEncoding(found, markBytes > 0, given)) ?? '');
  const wasWide = /^utf(16|32)/.test(used);
  if (!isSuspect && !wasWide) return { readings: [] };

  const { last, withZero, withWideText, notAscii, notUtf8 } = samplesOf(file, progress);
  const readings: Reading[] = [];
  const add = (name: string, isSure: boolean, read: ReadText) => readings.push({ name, isSure, read });
  const most = (isSure: boolean) => (isSure ? Infinity : LIMITS.secondLookBytes);
  const isWide = isSurelyWide(detected, head);
  if (isWide && plainName(found) !== used) {
    const read = await decoded(file, found);
    const [start = ''] = read();
    if (isText(start)) add(found, true, read);
  }
  const narrowPart = wasWide
    ? [head, last].map(latin1).find((bytes) => NARROW_LINE.test(bytes) || !withZero)
    : undefined;
  const mixedPart = wasWide ? narrowPart : withWideText && latin1(withWideText);
  if (mixedPart !== undefined) {
    const plain = mixedPart.replace(WIDE_PADDING, '');
    const isSure = isText(plain) && !mixedPart.includes('\0'.repeat(7)) && isUtf8(Buffer.from(plain, 'latin1'));
    add(withZero ? 'a mix of UTF-8 and UTF-16' : 'utf-8', isSure, mixed(file, true, most(isSure)));
  }
  if (!isForeign || !notAscii || isWide || wasWide) return { readings };

  if (!notUtf8) {
    if (used !== '' && used !== 'utf8') add('utf-8', false, mixed(file, false, most(false)));
    return { readings };
  }
  // An author who names an encoding may be testing just that.
  const isSure = given === undefined && isWestern(latin1(notUtf8));
  add('a mix of UTF-8 and cp1252', isSure, mixed(file, false, most(isSure)));
  if (given !== undefined && used !== 'utf8') return { readings };
  for (const encoding of isText(latin1(notUtf8)) ? LEGACY_ENCODINGS : [])
    add(encoding, given === undefined && isForeignWord, await decoded(file, encoding, most(false)));
  return { readings, doubt: 'it is not all UTF-8, so what is not ASCII may have been misread. Set `encoding`' };
}
