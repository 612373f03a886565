// Reads files of any size as pieces of text. Reading blocks, so large files belong on a worker thread.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { KIB } from '../limits.ts';
import { createDecoder, type Encoding } from './encoding.ts';

const CHUNK_BYTES = 64 * KIB;

/** A file up to a fixed size, so that a process that still writes to it cannot keep a reader going. */
export interface TextFile {
  readonly path: string;
  readonly bytes: number;
  readonly encoding: Encoding;
}

export function textFile(path: string, encoding: Encoding = 'utf-8'): TextFile {
  return { path, bytes: statSync(path).size, encoding };
}

async function* decodeFile({ path, bytes, encoding }: TextFile): AsyncGenerator<string> {
  if (bytes === 0) return;
  const decoder = await createDecoder(encoding);
  const buffer = Buffer.allocUnsafe(Math.min(bytes, CHUNK_BYTES));
  const descriptor = openSync(path, 'r');
  try {
    for (let left = bytes; left > 0; ) {
      const count = readSync(descriptor, buffer, 0, Math.min(left, buffer.length), null);
      if (count === 0) throw new Error(`${path} became shorter while it was read`);
      left -= count;
      yield decoder.write(buffer.subarray(0, count));
    }
    yield decoder.end() ?? '';
  } finally {
    closeSync(descriptor);
  }
}

/** The files' text, one after another, with CRLF and a lone CR read as `\n`. No piece is empty. */
export async function* readText(files: readonly TextFile[]): AsyncGenerator<string> {
  for (const file of files) {
    let afterReturn = false;
    for await (const raw of decodeFile(file)) {
      if (raw === '') continue;
      const piece = afterReturn && raw.startsWith('\n') ? raw.slice(1) : raw;
      afterReturn = raw.endsWith('\r');
      if (piece !== '') yield piece.includes('\r') ? piece.replace(/\r\n?/g, '\n') : piece;
    }
  }
}

export interface Window {
  readonly text: string;
  readonly first: boolean;
  readonly last: boolean;
}

/** Windows of about `size` new characters, each after the final `overlap` characters of the one before. */
export async function* windows(pieces: AsyncIterable<string>, size: number, overlap: number): AsyncGenerator<Window> {
  let text = '';
  let carried = 0;
  let first = true;
  for await (const piece of pieces) {
    if (text.length - carried >= size) {
      yield { text, first, last: false };
      first &&= text.length <= overlap;
      text = text.slice(Math.max(0, text.length - overlap));
      carried = text.length;
    }
    text += piece;
  }
  yield { text, first, last: true };
}
