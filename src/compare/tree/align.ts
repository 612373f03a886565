// Pairs the items of two lists in order, so that an inserted item is one difference and not a shift of all the rest.
import { LIMITS } from '../../limits.ts';

/** The items of a list that are not yet taken. */
export interface Queue<Item> {
  peek(ahead: number): Item | undefined;
  /** Only `peek` reads on, so it must come first. */
  take(): Item | undefined;
}

type Ahead<Item> = Pick<Queue<Item>, 'peek'>;

/** Either may be absent, but not both. */
export type Match<Item> = readonly [baseline: Item | undefined, actual: Item | undefined];

type Likeness<Item> = (baseline: Item, actual: Item) => boolean;

export function queueOf<Item>(items: readonly Item[]): Queue<Item> {
  let next = 0;
  return { peek: (ahead) => items[next + ahead], take: () => items[next++] };
}

export class Aligner<Item> {
  readonly #likenesses: readonly Likeness<Item>[];
  #searchesLeft: number = LIMITS.alignmentSearches;

  /**
   * The first likeness must hold for any two items that would pass: items are then left unpaired only in lists that
   * differ anyway, and no verdict rests on the search. The others are weaker, for items that also changed.
   */
  constructor(...likenesses: Likeness<Item>[]) {
    this.#likenesses = likenesses;
  }

  get isSpent(): boolean {
    return this.#searchesLeft <= 0;
  }

  *matches(baseline: Queue<Item>, actual: Queue<Item>): Generator<Match<Item>> {
    for (;;) {
      const [left, right] = [baseline.peek(0), actual.peek(0)];
      if (left === undefined && right === undefined) return;
      const shift = left === undefined || right === undefined ? 0 : this.shift(baseline, actual);
      if (shift === 0) yield [baseline.take(), actual.take()];
      for (let count = 0; count < shift; count++) yield [baseline.take(), undefined];
      for (let count = 0; count > shift; count--) yield [undefined, actual.take()];
    }
  }

  /** How many items the baseline has in excess at this point; negative for the actual list. */
  shift(baseline: Ahead<Item>, actual: Ahead<Item>): number {
    if (this.isSpent) return 0;
    if (baseline.peek(1) === undefined && actual.peek(1) === undefined) return 0;
    for (const likeness of this.#likenesses) {
      const alike = (inBaseline: number, inActual: number) => {
        const [left, right] = [baseline.peek(inBaseline), actual.peek(inActual)];
        return left !== undefined && right !== undefined && likeness(left, right);
      };
      if (alike(0, 0)) return 0;
      if (likeness === this.#likenesses[0]) this.#searchesLeft--;
      for (let ahead = 1; ahead <= LIMITS.alignmentItems; ahead++) {
        const shift = alike(ahead, 0) ? ahead : alike(0, ahead) ? -ahead : 0;
        // Among repeated items, a changed one and an inserted one look the same until the lists end.
        if (shift !== 0 && endsShifted(baseline, actual, shift)) return shift;
        if (alike(ahead, ahead)) return 0;
        // A single item may agree by chance.
        if (shift !== 0 && alike(Math.max(shift, 0) + 1, Math.max(-shift, 0) + 1)) return shift;
      }
    }
    return 0;
  }
}

/** Whether the list that would lose items is also the longer one, as far as can be seen. */
function endsShifted<Item>(baseline: Ahead<Item>, actual: Ahead<Item>, shift: number): boolean {
  const [longer, shorter] = shift > 0 ? [baseline, actual] : [actual, baseline];
  let length = 0;
  while (length < LIMITS.alignmentItems && shorter.peek(length) !== undefined) length++;
  return shorter.peek(length) === undefined && longer.peek(length) !== undefined;
}
