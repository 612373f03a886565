// Walks two tables side by side, and steps over rows that only one of them has.
import { LIMITS } from '../../limits.ts';
import { plural } from '../../text/format.ts';
import { Aligner, type Queue } from '../tree/align.ts';
import type { RowJudge } from './rows.ts';
import type { Row, Table } from './table.ts';

/** Copies rows only when someone looks ahead. */
class RowQueue implements Pick<Queue<Row>, 'peek'> {
  readonly #table: Table;
  readonly #held: Row[] = [];
  #heldBytes = 0;
  #hasMore: boolean;

  constructor(table: Table) {
    this.#table = table;
    this.#hasMore = table.next();
  }

  /** It lasts until the next `peek` or `drop`. */
  get first(): Row | undefined {
    return this.#held.length > 0 ? this.#held[0] : this.#hasMore ? this.#table : undefined;
  }

  drop(): void {
    if (this.#held.length > 0) this.#heldBytes -= this.#held.shift()?.cells.heldBytes ?? 0;
    else this.#hasMore = this.#table.next();
  }

  peek(ahead: number): Row | undefined {
    while (this.#held.length <= ahead && this.#hasMore && this.#heldBytes < LIMITS.lookaheadBytes) {
      const row = this.#table.hold();
      this.#held.push(row);
      this.#heldBytes += row.cells.heldBytes;
      this.#hasMore = this.#table.next();
    }
    return this.#held[ahead];
  }
}

/** A blank line among rows of several cells is an extra line, not a row whose cells are empty. */
function isStrayLine(row: Row, other: Row): boolean {
  return row.width === 0 && row.isBlankLine && other.width > 1;
}

export function compareInOrder(baseline: Table, actual: Table, judge: RowJudge): void {
  const [bs, as] = [new RowQueue(baseline), new RowQueue(actual)];
  const aligner = new Aligner(judge.areAlike, judge.startAlike);
  const excessOf = (b: Row, a: Row): number => {
    if (isStrayLine(b, a)) return 1;
    if (isStrayLine(a, b)) return -1;
    return aligner.isSpent || judge.seemAlike(b, a) ? 0 : aligner.shift(bs, as);
  };
  /** Takes the first row of the baseline if `excess` is positive, of the actual file if negative, else of both. */
  const step = (excess: number): void => {
    const [b, a] = [bs.first, as.first];
    if (b && a && excess === 0) judge.compare(b, a);
    else if (b && excess > 0) judge.missing(b);
    else if (a) judge.extra(a, (b ?? baseline).line);
    if (excess >= 0) bs.drop();
    if (excess <= 0) as.drop();
  };

  for (let b = bs.first, a = as.first; b && a; b = bs.first, a = as.first) {
    const excess = excessOf(b, a);
    for (let left = Math.abs(excess) || 1; left > 0; left--) step(excess);
  }
  const longer = bs.first ? bs : as;
  // Once rows have been stepped over, the two counts would explain nothing.
  if (judge.hasUnpaired) while (longer.first) step(longer === bs ? 1 : -1);
  if (!longer.first) return;
  const { line } = bs.first ?? baseline;
  while (longer.first) longer.drop();
  const sizes = { expected: plural(baseline.length, 'row'), actual: plural(actual.length, 'row') };
  judge.differ({ position: 'row count', ...sizes, diff_type: 'row_count_mismatch' }, line);
}
