// Tells binary data from text, for in binary data CR and LF are bytes like any other.
import { createHash } from 'node:crypto';

/** `doubtful` is text with a few control characters, such as a list that NUL separates. */
export type Content = 'text' | 'doubtful' | 'binary';

/** All but those that terminals act on, such as tab, bell, backspace and escape. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are the subject
const CONTROL_RUNS = /[\0-\x06\x10-\x1a\x1c-\x1f]+/g;

function contentOfPiece(piece: string): Content {
  const runs = piece.match(CONTROL_RUNS);
  if (!runs) return 'text';
  const controls = runs.join('');
  const share = controls.length / piece.length;
  // Separators are of one or two kinds, and seldom stand side by side.
  const isVaried = new Set(controls).size >= 3 && share >= 0.01;
  const isDense = controls.length > runs.length && share >= 0.25;
  return isVaried || isDense ? 'binary' : 'doubtful';
}

export function contentOf(pieces: Iterable<string>): Content {
  let content: Content = 'text';
  for (const piece of pieces) {
    const found = contentOfPiece(piece);
    if (found === 'binary') return found;
    if (found === 'doubtful') content = found;
  }
  return content;
}

/** The same for two texts whose line ends agree. In `doubtful` content CRLF is still LF, but a lone CR is not. */
export function lineEndDigest(pieces: Iterable<string>, content: Exclude<Content, 'text'>): string {
  const hash = createHash('sha256');
  let held = '';
  for (const piece of pieces) {
    const text = held + piece;
    held = text.endsWith('\r') ? '\r' : '';
    const ends = text.slice(0, text.length - held.length).replace(/\r\n/g, content === 'binary' ? '\r\n' : '\n');
    hash.update(ends.replace(/[^\r\n]+/g, ''));
  }
  return hash.update(held).digest('hex');
}
