// From the options to the rule that each field's numbers are judged by.
import { FILTER_FORM, parseFilter } from './filter.ts';
import type { Recorder } from './recorder.ts';
import type { NumberRule } from './tally.ts';
import type { CompareOptions } from './types.ts';

export class Tolerances {
  /** For the numbers that no name in `fields` matches. */
  readonly general: NumberRule;
  /** The names in `fields`, in order. */
  readonly names: readonly string[];
  /** Whether the options give any tolerance, be it 0. */
  readonly isGiven: boolean;
  /** Whether any rule is relative to a block or a column, so that the baseline needs a first pass. */
  readonly needsScales: boolean;
  readonly #fields: readonly (readonly [name: string, rule: NumberRule])[];
  readonly #recorder: Recorder;

  /** The recorder warns of the names that `ruleFor` never chose. */
  constructor(options: CompareOptions, defaults: NumberRule, recorder: Recorder) {
    const { rtol, atol, relative_to, exact_integers, data_filter, fields = {} } = options;
    const filter = data_filter === undefined ? undefined : parseFilter(data_filter);
    if (data_filter !== undefined && !filter)
      throw new Error(`the data filter ${FILTER_FORM}, but is "${data_filter}"`);
    const general: NumberRule = {
      ...defaults,
      rtol: rtol ?? defaults.rtol,
      atol: atol ?? defaults.atol,
      relativeTo: relative_to ?? 'value',
      exactIntegers: exact_integers ?? defaults.exactIntegers,
      filter,
      origin: {},
    };
    this.general = general;
    this.#fields = Object.entries(fields).map(([field, own]) => [
      field,
      {
        ...general,
        rtol: own.rtol ?? general.rtol,
        atol: own.atol ?? general.atol,
        relativeTo: own.relative_to ?? general.relativeTo,
        origin: { field, own },
      },
    ]);
    this.names = Object.keys(fields);
    this.isGiven = rtol !== undefined || atol !== undefined || this.names.length > 0;
    this.needsScales = [general, ...this.#fields.map(([, rule]) => rule)].some((rule) => rule.relativeTo !== 'value');
    this.#recorder = recorder;
    recorder.expectFields(this.names);
  }

  /** `matches` tells whether a name in `fields` covers the field at hand. The first that does wins. */
  ruleFor(matches: (name: string) => boolean): NumberRule {
    const found = this.#fields.find(([name]) => matches(name));
    if (!found) return this.general;
    this.#recorder.useField(found[0]);
    return found[1];
  }
}
