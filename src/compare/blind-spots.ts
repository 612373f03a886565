// Gathers what a tolerance lets through unchecked, in bounded memory.
import { LIMITS } from '../limits.ts';
import type { BlindSpots } from './types.ts';

type Field = BlindSpots['fields'][number];
type WholeNumber = NonNullable<BlindSpots['whole_number']>;
type Dwarfed = NonNullable<BlindSpots['dwarfed']>;

/** A change by this share of a value is worth a note. */
const LARGE_CHANGE = 0.1;
/** A smaller share of the scale may be the noise that `relative_to` is there for. */
const NOISE = 1e-6;
/** From here on, programs write numbers for "no limit" or "no value". */
const MARKER = 1e20;
/** Beside a marker, real values are smaller than this share of it. */
const BESIDE_MARKER = 1e-12;

/** Whether the scale seems to be a marker, under which `value` is not checked at all. */
export const isDwarfedByMarker = (value: number, scale: number): boolean =>
  scale >= MARKER && value > 0 && value < BESIDE_MARKER * scale;

/** Whether a column whose largest value is `peak` really changed, and passed by the scale of another column. */
export const isDwarfedByColumn = (error: number, peak: number, scale: number): boolean =>
  peak > NOISE * scale && peak < LARGE_CHANGE * scale && error >= LARGE_CHANGE * peak;

export class BlindSpotList {
  readonly #fields: Field[] = [];
  #fieldCount = 0;
  #wholeCount = 0;
  #whole: WholeNumber | undefined;
  #dwarfed: Dwarfed | undefined;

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

  addDwarfed(example: Dwarfed | undefined): void {
    this.#dwarfed ??= example;
  }

  /** `within` gives a name or a position as the whole would write it. */
  absorb(part: BlindSpots | undefined, within = (name: string) => name): void {
    if (!part) return;
    const { fields, field_count, whole_number: whole, whole_number_count, dwarfed } = part;
    for (const field of fields) this.addField({ ...field, name: within(field.name) });
    this.#fieldCount += field_count - fields.length;
    this.addWholeNumbers(whole_number_count, whole && { ...whole, position: within(whole.position) });
    this.addDwarfed(dwarfed && { ...dwarfed, position: within(dwarfed.position) });
  }

  result(): BlindSpots | undefined {
    if (this.#fieldCount + this.#wholeCount === 0 && !this.#dwarfed) return undefined;
    return {
      fields: this.#fields,
      field_count: this.#fieldCount,
      whole_number: this.#whole,
      whole_number_count: this.#wholeCount,
      dwarfed: this.#dwarfed,
    };
  }
}
