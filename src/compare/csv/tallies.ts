// The tolerance and the figures of each column.
import { LIMITS } from '../../limits.ts';
import { clip } from '../../text/format.ts';
import { type NumberRule, NumberTally } from '../tally.ts';
import type { Tolerances } from '../tolerance.ts';
import { isName } from './columns.ts';
import type { Selection } from './selection.ts';

/** Columns are the baseline's, from 0. */
export class ColumnTallies {
  readonly all: NumberTally[] = [];
  readonly #tolerances: Tolerances;
  readonly #header: readonly string[];
  readonly #fields: ReadonlyMap<string, ReadonlySet<number>>;
  readonly #position: (hasColumn: boolean) => string;
  readonly #byColumn: (NumberTally | undefined)[] = [];
  readonly #shared = new Map<NumberRule, NumberTally>();

  constructor(tolerances: Tolerances, selection: Selection, position: (hasColumn: boolean) => string) {
    this.#tolerances = tolerances;
    this.#header = selection.header.slice(0, LIMITS.csvColumnTallies);
    this.#fields = new Map(tolerances.names.map((name) => [name, new Set(selection.find(name))]));
    this.#position = position;
  }

  of(column: number): NumberTally {
    return this.#byColumn[column] ?? this.#create(column);
  }

  #create(column: number): NumberTally {
    const rule = this.#tolerances.ruleFor((name) => this.#fields.get(name)?.has(column) === true);
    const isShared = column >= LIMITS.csvColumnTallies;
    let tally = isShared ? this.#shared.get(rule) : undefined;
    if (!tally) {
      const name = isShared ? `columns from ${column + 1} on` : this.#nameOf(column);
      tally = new NumberTally(name, rule, () => this.#position(isShared));
      this.all.push(tally);
      if (isShared) this.#shared.set(rule, tally);
    }
    this.#byColumn[column] = tally;
    return tally;
  }

  #nameOf(column: number): string {
    const title = this.#header[column] ?? '';
    const isUnique = this.#header.indexOf(title) === this.#header.lastIndexOf(title);
    return isName(title) && isUnique ? `column "${clip(title, LIMITS.evidenceChars)}"` : `column ${column + 1}`;
  }
}
