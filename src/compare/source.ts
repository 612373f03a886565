// The text of a file, however it was saved, for every comparer of text formats.
import { detectEncoding } from '../io/encoding.ts';
import { KIB } from '../limits.ts';
import { BlockFile } from './blocks.ts';
import { type Decode, decoderFactory, guessingDecoder, plainName } from './charsets.ts';
import type { CompareOptions, Side } from './types.ts';

const BLOCK_BYTES = 64 * KIB;
const HEAD_BYTES = 4 * KIB;
const CR = 0x0d;

/**
 * Each call reads the text anew, without its byte-order mark and with its line ends as they are.
 * No piece is empty, or ends inside a character or a CRLF.
 */
export interface TextSource {
  /** Valid UTF-8. Given a buffer to read into, which is faster, a piece lasts only until the next is taken. */
  bytes(reused?: Buffer): Generator<Buffer, void>;
  strings(): Generator<string, void>;
}

export function sourceOf(pieces: (reused?: Buffer) => Iterable<Buffer | string>): TextSource {
  return {
    *bytes(reused) {
      for (const piece of pieces(reused)) yield typeof piece === 'string' ? Buffer.from(piece) : piece;
    },
    *strings() {
      for (const piece of pieces(Buffer.allocUnsafe(BLOCK_BYTES))) yield piece.toString();
    },
  };
}

/** Leaves out a final CR, or what may be the start of a UTF-8 character. */
function wholeLength(block: Buffer): number {
  if (block.at(-1) === CR) return block.length - 1;
  const lead = block.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
  return lead < 0 ? block.length : block.length - 3 + lead;
}

function* decodeFile(side: Side, start: number, decode: Decode, reused?: Buffer): Generator<Buffer | string> {
  const file = new BlockFile(side);
  try {
    let heldReturn = '';
    for (let position = start, isLast = false; !isLast; ) {
      const buffer = reused ?? Buffer.allocUnsafe(BLOCK_BYTES);
      const read = file.read(buffer, position);
      isLast = read.length < buffer.length;
      const block = isLast ? read : read.subarray(0, wholeLength(read));
      position += block.length;
      let piece = decode(block, isLast);
      if (heldReturn !== '' || typeof piece === 'string') {
        const text = heldReturn + piece.toString();
        heldReturn = !isLast && text.endsWith('\r') ? '\r' : '';
        piece = text.slice(0, text.length - heldReturn.length);
      }
      if (piece.length > 0) yield piece;
    }
  } finally {
    file.close();
  }
}

function readHead(side: Side): Buffer {
  const file = new BlockFile(side);
  try {
    return file.read(Buffer.allocUnsafe(HEAD_BYTES), 0);
  } finally {
    file.close();
  }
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

/** A byte-order mark decides, then the `encoding` option, then what the file declares of itself, then its bytes. */
export async function openText(
  side: Side,
  { encoding: given }: Pick<CompareOptions, 'encoding'>,
  declared?: string,
): Promise<TextSource> {
  const { encoding: found, markBytes } = detectEncoding(readHead(side), 'head');
  const encoding = chooseEncoding(found, markBytes > 0, given, declared);
  const createDecoder = encoding === undefined ? guessingDecoder : await decoderFactory(plainName(encoding));
  if (!createDecoder) {
    throw new Error(
      `${side.name} cannot be read as "${encoding}": no such encoding is known. Set \`encoding\` to one such as utf-8, utf-16, cp1252 or gbk`,
    );
  }
  const checkedDecoder = (): Decode => {
    const decode = createDecoder();
    return (block, isLast) => {
      try {
        return decode(block, isLast);
      } catch (cause) {
        const cure = 'It is cut short or damaged, or needs another `encoding`; it can also be compared as binary';
        throw new Error(`${side.name} is not valid ${encoding}. ${cure}`, { cause });
      }
    };
  };
  return sourceOf((reused) => decodeFile(side, markBytes, checkedDecoder(), reused));
}
