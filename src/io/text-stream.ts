// Reads files of any size as pieces of text. Reading blocks, so large files belong on a worker thread.
import { closeSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { KIB } from '../limits.ts';
import { regularSize } from './regular.ts';
import { openText } from './text-source.ts';

const CHUNK_BYTES = 64 * KIB;

/** For an `encoding` that is found from the file itself. */
export const DETECTED = 'detected';

export interface TextFile {
  readonly path: string;
  /** With no encoding, reading ends here, so that a process that still writes cannot keep a reader going. */
  readonly bytes: number;
  /** Without one, the file is a command's output in UTF-8, where bytes that are no character are U+FFFD. */
  readonly encoding?: string;
  /** All of a command's output in UTF-8, if that is not in its file. A worker thread gets no Buffer, only its bytes. */
  readonly content?: Uint8Array;
}

export function textFile(path: string, encoding?: string): TextFile {
  return { path, bytes: regularSize(path), encoding };
}

function* readUtf8({ path, bytes, content }: TextFile): Generator<string> {
  if (bytes === 0) return;
  const decoder = new StringDecoder('utf8');
  if (content) return yield decoder.end(content);
  const buffer = Buffer.allocUnsafe(Math.min(bytes, CHUNK_BYTES));
  const descriptor = openSync(path, 'r');
  try {
    for (let left = bytes; left > 0; ) {
      const count = readSync(descriptor, buffer, 0, Math.min(left, buffer.length), null);
      if (count === 0) throw new Error(`${path} became shorter while it was read`);
      left -= count;
      yield decoder.write(buffer.subarray(0, count));
    }
    yield decoder.end();
  } finally {
    closeSync(descriptor);
  }
}

async function readerOf(file: TextFile): Promise<ReadText> {
  const { path, encoding } = file;
  if (encoding === undefined) return () => readUtf8(file);
  return (await openText({ path, name: basename(path) }, encoding === DETECTED ? {} : { encoding })).strings;
}

function* withPlainLineEnds(pieces: Iterable<string>): Generator<string> {
  let afterReturn = false;
  for (const raw of pieces) {
    if (raw === '') continue;
    const piece = afterReturn && raw.startsWith('\n') ? raw.slice(1) : raw;
    afterReturn = raw.endsWith('\r');
    if (piece !== '') yield piece.includes('\r') ? piece.replace(/\r\n?/g, '\n') : piece;
  }
}

export type ReadText = () => Iterable<string>;

/** A way to read each file's text, with its line ends as they are. */
export const openTexts = (files: readonly TextFile[]): Promise<ReadText[]> => Promise.all(files.map(readerOf));

/**
 * The texts one after another, with CRLF and a lone CR read as `\n`. No piece is empty.
 * Unless a text's last line `runsOn`, the next text starts on a new one.
 */
export function* joinTexts(texts: readonly ReadText[], runsOn: boolean): Generator<string> {
  let last = '\n';
  for (const read of texts) {
    let gap = runsOn || last.endsWith('\n') ? '' : '\n';
    for (last of withPlainLineEnds(read())) {
      yield gap + last;
      gap = '';
    }
  }
}

export async function* readText(files: readonly TextFile[]): AsyncGenerator<string> {
  yield* joinTexts(await openTexts(files), true);
}
