// Walks from match to match through a text of any length, and finds just what a search of the whole text would.
import { KIB, LIMITS } from '../../limits.ts';
import { formatBytes } from '../../text/format.ts';
import type { Finder, Hit } from './finder.ts';
import type { TextReader } from './reader.ts';

const STEP_CHARS = 64 * KIB;

const tooWide = (): Error =>
  new Error(
    `a match could span more than ${formatBytes(LIMITS.patternWindowChars)}, and longer text is searched in parts. Bound the repeats, as in .{1,100} for .+`,
  );

class Scan {
  readonly #pieces: Iterator<string, void>;
  readonly #behind: number;
  readonly #step: number;
  #text = '';
  /** The characters before `#text`. */
  #dropped = 0;
  #at = 0;
  #isWhole = false;
  #settled: { readonly finder: Finder; readonly index: number } | undefined;

  constructor(pieces: Iterator<string, void>, behind: number, step: number) {
    this.#pieces = pieces;
    this.#behind = behind;
    this.#step = step;
  }

  /** The first match after the one before, by its place in the whole text. */
  next(finder: Finder): Hit | undefined {
    for (;;) {
      const settled = this.#settledFor(finder);
      const hit = this.#at < settled ? finder.find(this.#text, this.#at) : undefined;
      if (hit && hit.start < settled) {
        const isPair = (this.#text.codePointAt(hit.end) ?? 0) > 0xffff;
        this.#at = hit.end > hit.start ? hit.end : hit.end + (isPair ? 2 : 1);
        return { start: this.#dropped + hit.start, end: this.#dropped + hit.end, taken: hit.taken };
      }
      if (this.#isWhole) return undefined;
      this.#at = Math.max(this.#at, settled);
      this.#readOn();
    }
  }

  #settledFor(finder: Finder): number {
    // No line starts after the final line break.
    if (this.#isWhole) return this.#text.length + (this.#text === '' || this.#text.endsWith('\n') ? 0 : 1);
    if (this.#settled?.finder !== finder) this.#settled = { finder, index: finder.settled(this.#text) };
    return this.#settled.index;
  }

  #readOn(): void {
    const open = this.#text.length - this.#at;
    if (open > LIMITS.patternWindowChars) throw tooWide();
    const drop = Math.max(0, this.#at - this.#behind);
    this.#text = this.#text.slice(drop);
    this.#dropped += drop;
    this.#at -= drop;
    this.#settled = undefined;
    // What stays open doubles, so that it is not searched too often.
    const wanted = this.#text.length + Math.max(this.#step, Math.min(open, LIMITS.patternWindowChars - open));
    while (this.#text.length < wanted && !this.#isWhole) {
      const { done, value } = this.#pieces.next();
      if (done) this.#isWhole = true;
      else this.#text += value;
    }
  }
}

/** A match of each in turn, for as long as there is one. With `repeat`, they start over after the last. */
export function* scan(
  pieces: Generator<string, void>,
  sequence: readonly Finder[],
  { repeat = false, step = STEP_CHARS } = {},
): Generator<Hit, void> {
  const scanner = new Scan(pieces, Math.max(...sequence.map(({ behind }) => behind)), step);
  try {
    do {
      for (const finder of sequence) {
        const hit = scanner.next(finder);
        if (!hit) return;
        yield hit;
      }
    } while (repeat);
  } finally {
    pieces.return();
  }
}

export function firstHit(reader: TextReader, finder: Finder): Hit | undefined {
  const [hit] = scan(reader.pieces(), [finder]);
  return hit;
}
