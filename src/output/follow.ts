// Reads a log while it grows, in whole lines: the masker must see a secret in one piece.
import { readAt } from '../io/block-file.ts';
import { sizeOf } from '../io/stat.ts';
import { LIMITS } from '../limits.ts';
import { ELLIPSIS, formatBytes } from '../text/format.ts';
import { type Decoder, decoderOf, type Log } from './excerpt.ts';

/** Enough to tell the byte order of UTF-16 and UTF-32, and a whole number of their units. */
const UNIT_BYTES = 4;

/** Half a character or half a terminal code would part a secret from its ellipsis. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are the subject
const BROKEN_END = /(?:\x1b(?:\[[0-?]*[ -/]*|\][^\x07\x1b]*\x1b?|[()])?|[\ud800-\udbff])$/;

const cut = (line: string): string => line.slice(0, LIMITS.liveLineChars).replace(BROKEN_END, '') + ELLIPSIS;

export class LogFollower {
  readonly #log: Log;
  #decoder: Decoder | undefined;
  #offset = 0;
  /** What has come of the current line. Undefined while the rest of a line that was cut is passed over. */
  #line: string | undefined = '';
  #isAfterReturn = false;

  constructor(log: Log) {
    this.#log = log;
  }

  /** The lines that have ended since the last call, less the middle of a flood. `isLast` ends an open one. */
  async read(isLast: boolean): Promise<string[]> {
    const size = sizeOf(this.#log.path);
    const lines = size > this.#offset && (isLast || size >= UNIT_BYTES) ? await this.#readUpTo(size) : [];
    if (!isLast) return lines;
    lines.push(...this.#split(this.#decoder?.end() ?? ''));
    return this.#line ? [...lines, this.#line] : lines;
  }

  async #readUpTo(size: number): Promise<string[]> {
    this.#decoder ??= await decoderOf(this.#log);
    const decoder = this.#decoder;
    const take = (length: number): string[] => {
      const bytes = readAt(this.#log.path, this.#offset, length);
      this.#offset += bytes.length;
      return this.#split(decoder.write(bytes));
    };
    const omitted = Math.floor((size - this.#offset - LIMITS.liveBytes) / UNIT_BYTES) * UNIT_BYTES;
    if (omitted <= 0) return take(size - this.#offset);
    const head = take(LIMITS.liveBytes / 2);
    if (this.#line) head.push(cut(this.#line));
    this.#line = undefined;
    this.#offset += omitted;
    const tail = take(size - this.#offset);
    // Within one endless line, a note at each look would be a flood of its own.
    return head.length + tail.length === 0 ? [] : [...head, `[${formatBytes(omitted)} omitted]`, ...tail];
  }

  #split(text: string): string[] {
    if (text === '') return [];
    const pieces = text.slice(this.#isAfterReturn && text.startsWith('\n') ? 1 : 0).split(/\r\n?|\n/);
    this.#isAfterReturn = text.endsWith('\r');
    const lines: string[] = [];
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) {
        if (this.#line !== undefined) lines.push(this.#line);
        this.#line = '';
      }
      if (this.#line === undefined) continue;
      this.#line += piece;
      if (this.#line.length <= LIMITS.liveLineChars) continue;
      lines.push(cut(this.#line));
      this.#line = undefined;
    }
    return lines;
  }
}
