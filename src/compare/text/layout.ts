// Tells each line of the baseline which block and table it lies in.
import { compilePattern } from '../../pattern/compile.ts';
import type { TextLine } from './line.ts';
import { LineNumbers } from './numbers.ts';
import type { LineSource } from './reader.ts';
import { Scales } from './scales.ts';
import { type Header, TableFinder } from './tables.ts';

/** Lines that follow each other in one block and table share one. */
export interface Layout {
  /** The number of the block's first line. */
  readonly blockLine: number;
  readonly scales?: Scales;
  readonly header?: Header;
}

/** `numbers` are the line's. */
type StartsBlock = (line: TextLine, numbers: LineNumbers) => boolean;

const isBlank: StartsBlock = (line, { cellCount }) => cellCount === 0 && line.text.trim() === '';

function* scalesOfBlocks(lines: LineSource, startsBlock: StartsBlock): Generator<Scales, undefined> {
  const [numbers, tables] = [new LineNumbers(), new TableFinder()];
  let scales: Scales | undefined;
  for (let line = lines.next(); line; line = lines.next()) {
    numbers.scan(line);
    if (!scales || startsBlock(line, numbers)) {
      if (scales) yield scales;
      scales = new Scales();
    }
    scales.add(numbers, tables.headerOf(numbers));
  }
  if (scales) yield scales;
}

export class LayoutReader implements LineSource {
  /** A `block_start` that no line has matched so far. */
  unmatched: string | undefined;
  readonly #lines: LineSource;
  readonly #numbers: LineNumbers;
  readonly #startsBlock: StartsBlock;
  readonly #scales: Iterator<Scales, undefined> | undefined;
  readonly #tables = new TableFinder();
  #layout: Layout | undefined;

  /** `scout` gives the same lines again, where scales are needed. Each line is left scanned in `numbers`. */
  constructor(lines: LineSource, numbers: LineNumbers, scout?: LineSource, blockStart?: string) {
    const pattern = blockStart === undefined ? undefined : compilePattern(blockStart);
    this.#lines = lines;
    this.#numbers = numbers;
    this.#startsBlock = pattern ? ({ text }) => pattern.test(text) : isBlank;
    this.#scales = scout && scalesOfBlocks(scout, this.#startsBlock);
    this.unmatched = blockStart;
  }

  next(): TextLine | undefined {
    const line = this.#lines.next();
    if (!line) return undefined;
    const header = this.#tables.headerOf(this.#numbers.scan(line));
    const startsBlock = this.#startsBlock(line, this.#numbers);
    if (startsBlock) this.unmatched = undefined;
    if (startsBlock || !this.#layout)
      this.#layout = { blockLine: line.number, scales: this.#scales?.next().value, header };
    else if (header !== this.#layout.header) this.#layout = { ...this.#layout, header };
    line.layout = this.#layout;
    return line;
  }
}
