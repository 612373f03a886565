// The text of a file, however it was saved.
import { KIB } from '../limits.ts';
import { BlockFile, readAt } from './block-file.ts';
import { type Decode, decoderFactory, guessingDecoder } from './charsets.ts';
import { chooseEncoding, detectEncoding, plainName, uncutLength } from './encoding.ts';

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
  return block.at(-1) === CR ? block.length - 1 : uncutLength(block);
}

function* decodeFile(path: string, start: number, decode: Decode, reused?: Buffer): Generator<Buffer | string> {
  const file = new BlockFile(path);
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

/** A byte-order mark decides, then the `encoding` option, then what the file declares of itself, then its bytes. */
export async function openText(
  { path, name }: { readonly path: string; readonly name: string },
  { encoding: given }: { readonly encoding?: string },
  declared?: string,
): Promise<TextSource> {
  const { encoding: found, markBytes } = detectEncoding(readAt(path, 0, HEAD_BYTES), 'head');
  const encoding = chooseEncoding(found, markBytes > 0, given, declared);
  const createDecoder = encoding === undefined ? guessingDecoder : await decoderFactory(plainName(encoding));
  if (!createDecoder) {
    throw new Error(
      `${name} cannot be read as "${encoding}": no such encoding is known. Set \`encoding\` to one such as utf-8, utf-16, cp1252 or gbk`,
    );
  }
  const checkedDecoder = (): Decode => {
    const decode = createDecoder();
    return (block, isLast) => {
      try {
        return decode(block, isLast);
      } catch (cause) {
        const cure = 'It is cut short or damaged, or needs another `encoding`; it can also be compared as binary';
        throw new Error(`${name} is not valid ${encoding}. ${cure}`, { cause });
      }
    };
  };
  return sourceOf((reused) => decodeFile(path, markBytes, checkedDecoder(), reused));
}
