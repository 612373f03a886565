// The text that checks see: decoded, with line ends read as \n, and transformed.
import { joinTexts, openTexts, type ReadText, type TextFile } from '../../io/text-stream.ts';
import { KIB, LIMITS } from '../../limits.ts';
import { formatBytes, formatCount } from '../../text/format.ts';
import { type Line, transformLines } from '../../transform/apply.ts';
import type { BoundTransform } from '../../transform/schema.ts';

export interface Text {
  /** For messages, such as `stdout`. */
  readonly name: string;
  readonly files: readonly TextFile[];
  /** A file's unfinished last line runs on into the next file, as in cli-test-framework. */
  readonly runsOn?: boolean;
  readonly transform?: readonly BoundTransform[];
  /** As in `CheckInput`. */
  readonly onlyProhibitions?: boolean;
}

const PIECE_CHARS = 64 * KIB;
const ODD_CHARACTERS = ['\0', '\b', '\x1b', '\ufeff', '\ufffd'];

export function countBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Of a line past the limit, only a start that is itself past the limit is kept. */
function* split(pieces: Iterable<string>): Generator<Line> {
  let [number, text] = [1, ''];
  for (const piece of pieces) {
    for (let from = 0; from < piece.length; ) {
      const end = piece.indexOf('\n', from);
      if (text.length <= LIMITS.lineBytes) text += piece.slice(from, end < 0 ? undefined : end);
      if (end < 0) break;
      yield { number: number++, text, end: '\n' };
      [text, from] = ['', end + 1];
    }
  }
  if (text !== '') yield { number, text, end: '' };
}

export function requireWhole(line: Line, user: string): Line {
  if (line.text.length <= LIMITS.lineBytes) return line;
  const most = formatBytes(LIMITS.lineBytes);
  throw new Error(`line ${formatCount(line.number)} is longer than ${most}, the most that \`${user}\` takes`);
}

/** Each method reads the text anew. */
export class TextReader {
  readonly name: string;
  readonly progress: () => void;
  /** Why the transforms left no line, once the text has been read to its end. */
  emptied: string | undefined;
  /** Whether what has been read holds a character that tells of another encoding, or that a terminal hides. */
  hasOddCharacters = false;
  /** Whether the transforms have left anything but white space of it. */
  hasGivenText = false;
  /** The text of each file, with its line ends as they are. */
  readonly parts: readonly ReadText[];
  readonly #runsOn: boolean;
  readonly #transform: readonly BoundTransform[];

  constructor({ name, runsOn = false, transform = [] }: Text, parts: readonly ReadText[], progress: () => void) {
    this.name = name;
    this.progress = progress;
    this.parts = parts;
    this.#runsOn = runsOn;
    this.#transform = transform;
  }

  static async open(text: Text, progress: () => void): Promise<TextReader> {
    return new TextReader(text, await openTexts(text.files), progress);
  }

  get isTransformed(): boolean {
    return this.#transform.length > 0;
  }

  lines(): Iterable<Line> {
    if (!this.isTransformed) return split(this.#original());
    return transformLines(this.#wholeLines(), this.#transform, (reason) => {
      this.emptied ??= reason;
    });
  }

  /** No piece is empty. */
  *pieces(): Generator<string, void> {
    if (!this.isTransformed) return yield* this.#original();
    let piece = '';
    for (const { text, end } of this.lines()) {
      this.hasGivenText ||= text.trim() !== '';
      piece += text + end;
      if (piece.length < PIECE_CHARS) continue;
      yield piece;
      piece = '';
    }
    if (piece !== '') yield piece;
  }

  lastFilledLine(): Line | undefined {
    let last: Line | undefined;
    for (const line of this.lines()) if (line.text.length > LIMITS.lineBytes || line.text.trim() !== '') last = line;
    return last;
  }

  /** The number that the line at this place, from 1, had before the transforms. */
  trueNumber(place: number): number {
    if (!this.isTransformed) return place;
    let seen = 0;
    for (const { number } of this.lines()) if (++seen === place) return number;
    return place;
  }

  *#original(): Generator<string, void> {
    for (const piece of joinTexts(this.parts, this.#runsOn)) {
      this.progress();
      this.hasOddCharacters ||= ODD_CHARACTERS.some((char) => piece.includes(char));
      yield piece;
    }
  }

  *#wholeLines(): Generator<Line> {
    for (const line of split(this.#original())) yield requireWhole(line, 'transform');
  }
}
