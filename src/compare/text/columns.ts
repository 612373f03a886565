// The rule and the tally for each column of a text.
import { LIMITS } from '../../limits.ts';
import { type NumberRule, NumberTally } from '../tally.ts';
import type { Tolerances } from '../tolerance.ts';
import { nameMatcher } from '../tree/ignore.ts';
import { type Header, withoutUnit } from './tables.ts';

export interface Column {
  readonly tally: NumberTally;
  /** The values that the tally has taken. */
  count: number;
}

export class Columns {
  /** The numbers that stand under no header. */
  readonly unnamed: Column;
  /** The place of the number that is being tallied. */
  line = 0;
  index = 0;
  readonly #tolerances: Tolerances;
  readonly #byName = new Map<string, Column>();
  /** Past the limit, columns share a tally with those of the same rule. */
  readonly #byRule = new Map<NumberRule, Column>();
  #header: Header | undefined;
  #ofHeader: (Column | undefined)[] = [];

  constructor(tolerances: Tolerances) {
    this.#tolerances = tolerances;
    this.unnamed = this.#create('', tolerances.general);
  }

  at(header: Header | undefined, cell: number): Column {
    if (!header) return this.unnamed;
    if (header !== this.#header) [this.#header, this.#ofHeader] = [header, []];
    const column = this.#ofHeader[cell] ?? this.#named(header.names[cell]);
    this.#ofHeader[cell] = column;
    return column;
  }

  tallies(): NumberTally[] {
    return [this.unnamed, ...this.#byName.values(), ...this.#byRule.values()].map(({ tally }) => tally);
  }

  #named(name: string | undefined): Column {
    if (name === undefined) return this.unnamed;
    const known = this.#byName.get(name);
    if (known) return known;
    const rule = this.#tolerances.ruleFor((wanted) => [name, withoutUnit(name)].some(nameMatcher(wanted)));
    const hasRoom = this.#byName.size < LIMITS.textColumns;
    const column = hasRoom ? this.#create(name, rule) : (this.#byRule.get(rule) ?? this.#create('', rule));
    if (hasRoom) this.#byName.set(name, column);
    else this.#byRule.set(rule, column);
    return column;
  }

  #create(name: string, rule: NumberRule): Column {
    const positionOf = () => (name === '' ? `line ${this.line}, number ${this.index + 1}` : `line ${this.line}`);
    return { tally: new NumberTally(name, rule, positionOf), count: 0 };
  }
}
