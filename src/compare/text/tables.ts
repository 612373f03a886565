// Finds the header line that names the columns of a row.
import { LIMITS } from '../../limits.ts';
import type { LineNumbers } from './numbers.ts';

export interface Header {
  readonly names: readonly string[];
  /** The same for a header that is printed again. */
  readonly key: string;
}

const COMMENT_MARK = /^\s*(?:[#%!]+|\/\/)/;
/** A blank line, a rule, or units under the names. */
const FILLER = /^(?:[^\p{L}\d([]|\([^()]*\)|\[[^[\]]*\])*$/u;
const SENTENCE = /:\s*$|\.\.\.\s*$/;
/** Names keep the units that follow them, as in `Time (s)`. */
const WORDS = /(?:[^\s,;|([]| ?\([^()]*\)| ?\[[^[\]]*\])+/g;
const WIDE_GAP = /\s{2,}|[\t,;|]/;

export const withoutUnit = (name: string): string => name.replace(/[([][^([]*$/, '').trimEnd();

const tidy = (names: readonly string[]) => names.map((name) => name.trim().replace(/^"(.*)"$/, '$1')).filter(Boolean);

/** The names in a line, if it has one for each cell of the row. */
function namesFor(line: string, { count, cellCount }: LineNumbers): string[] | undefined {
  if (SENTENCE.test(line)) return undefined;
  const text = line.replace(COMMENT_MARK, '');
  const spaced = tidy(text.split(WIDE_GAP));
  if (spaced.length === cellCount) return spaced;
  // Words with single spaces between them may be prose, unless mostly numbers stand under them.
  const words = tidy(text.match(WORDS) ?? []);
  return words.length === cellCount && count * 2 > cellCount ? words : undefined;
}

export class TableFinder {
  #header: Header | undefined;
  #numbersInRow = 0;
  /** The last line of words, while no numbers have followed it. */
  #candidate: string | undefined;
  #sawBlank = false;
  #sawText = false;

  /** Takes each line in turn, and gives its header if it is a row of a table. */
  headerOf(numbers: LineNumbers): Header | undefined {
    if (numbers.count === 0) {
      this.#passWords(numbers.line.text);
      return undefined;
    }
    const found = this.#candidate === undefined ? undefined : namesFor(this.#candidate, numbers);
    this.#candidate = undefined;
    if (found) [this.#header, this.#numbersInRow] = [{ names: found, key: found.join('\n') }, numbers.count];
    // A table outlasts a warning or a gap among its rows, but not both.
    else if (this.#sawBlank && this.#sawText) this.#header = undefined;
    // A row may have a label in place of one number, as a row of totals does.
    const isRow = numbers.cellCount === this.#header?.names.length && numbers.count >= this.#numbersInRow - 1;
    this.#sawText = !isRow;
    this.#sawBlank &&= !isRow;
    return isRow ? this.#header : undefined;
  }

  #passWords(text: string): void {
    const isShort = text.length <= LIMITS.textHeaderChars;
    if (text.trim() === '') this.#sawBlank = true;
    else if (!isShort || !FILLER.test(text)) [this.#candidate, this.#sawText] = [isShort ? text : undefined, true];
  }
}
