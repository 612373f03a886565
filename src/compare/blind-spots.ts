// Gathers what a tolerance lets through unchecked, in bounded memory.
import { LIMITS } from '../limits.ts';
import type { BlindSpots } from './types.ts';

type Field = BlindSpots['fields'][number];
type WholeNumber = NonNullable<BlindSpots['whole_number']>;

export class BlindSpotList {
  readonly #fields: Field[] = [];
  #fieldCount = 0;
  #wholeCount = 0;
  #whole: WholeNumber | undefined;

  addField(field: Field): void {
    this.#fieldCount++;
    if (this.#fields.length < LIMITS.listedNumberSets) this.#fields.push(field);
  }

  get hasWholeNumber(): boolean {
    return this.#whole !== undefined;
  }

  addWholeNumbers(count: number, example?: WholeNumber): void {
    this.#wholeCount += count;
    this.#whole ??= example;
  }

  /** `within` gives a name or a position as the whole would write it. */
  absorb(part: BlindSpots | undefined, within = (name: string) => name): void {
    if (!part) return;
    const { fields, field_count, whole_number: whole, whole_number_count } = part;
    for (const field of fields) this.addField({ ...field, name: within(field.name) });
    this.#fieldCount += field_count - fields.length;
    this.addWholeNumbers(whole_number_count, whole && { ...whole, position: within(whole.position) });
  }

  result(): BlindSpots | undefined {
    if (this.#fieldCount + this.#wholeCount === 0) return undefined;
    return {
      fields: this.#fields,
      field_count: this.#fieldCount,
      whole_number: this.#whole,
      whole_number_count: this.#wholeCount,
    };
  }
}
