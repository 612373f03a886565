// Works out the tolerances with which a whole comparison would pass.
import type { NumberRule } from './tally.ts';
import type { NumberSummary, PassingTolerance } from './types.ts';

const KEYS = ['rtol', 'atol'] as const;

/** For the options as a whole, or for one name in `fields`. */
interface Need {
  differs: boolean;
  /** Infinity where no value would do. */
  rtol: number;
  atol: number;
}

export class PassingTolerances {
  readonly #needs = new Map<string | undefined, Need>();
  /** The differences that a wider tolerance would remove. */
  #curable = 0;

  add({ origin }: NumberRule, summary: NumberSummary): void {
    if (!origin || !summary.worst) return;
    const passing = { rtol: summary.passing_rtol, atol: summary.passing_atol };
    const own = this.#need(origin.field);
    for (const key of KEYS) {
      // A new value also replaces the defaults of other types in a folder, and must not tighten them.
      const setters = origin.own?.[key] === undefined ? [own, this.#need(undefined)] : [own];
      for (const need of setters) need[key] = Math.max(need[key], summary[key]);
      if (summary.differing > 0) own[key] = Math.max(own[key], passing[key] ?? Infinity);
    }
    own.differs ||= summary.differing > 0;
    if ((passing.rtol ?? passing.atol) !== null) this.#curable += summary.differing;
  }

  absorb(part: PassingTolerances): void {
    this.#curable += part.#curable;
    for (const [field, theirs] of part.#needs) {
      const need = this.#need(field);
      need.differs ||= theirs.differs;
      for (const key of KEYS) need[key] = Math.max(need[key], theirs[key]);
    }
  }

  /** None unless it would remove all the differences that were counted. */
  result(differences: number): PassingTolerance[] | undefined {
    if (differences === 0 || differences !== this.#curable) return undefined;
    const finite = (value: number) => (value < Infinity ? value : null);
    const passing = [...this.#needs]
      .filter(([, { differs }]) => differs)
      .map(([field, { rtol, atol }]) => ({ field, rtol: finite(rtol), atol: finite(atol) }))
      .sort((a, b) => Number(a.field !== undefined) - Number(b.field !== undefined));
    return passing.every(({ rtol, atol }) => (rtol ?? atol) !== null) ? passing : undefined;
  }

  #need(field: string | undefined): Need {
    const need = this.#needs.get(field) ?? { differs: false, rtol: 0, atol: 0 };
    this.#needs.set(field, need);
    return need;
  }
}
