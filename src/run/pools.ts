// The named units, such as GPUs, that a run lends to its cases. The scheduler counts them; this says who has which.
import { InputError, type Problem } from '../errors.ts';
import { unitsIn } from '../schedule/units.ts';
import type { Case } from '../suite/model.ts';
import { isBuiltIn, Scope } from '../suite/variables.ts';
import { plural } from '../text/format.ts';
import { didYouMean } from '../text/nearest.ts';

/** By pool. */
export type Units = ReadonlyMap<string, readonly string[]>;

const usesOf = ({ spec }: Case) => Object.entries(spec.value.resources?.uses ?? {});

export class Pools {
  readonly #declared: Units;
  readonly #free: Map<string, string[]>;

  constructor(declared: Readonly<Record<string, string>>) {
    this.#declared = new Map(Object.entries(declared).map(([pool, text]) => [pool, unitsIn(text)]));
    this.#free = new Map([...this.#declared].map(([pool, units]) => [pool, [...units]]));
  }

  sizeOf(pool: string): number {
    return this.#declared.get(pool)?.length ?? 0;
  }

  /** Throws an InputError if any of the cases could never have its units. */
  require(cases: readonly Case[]): void {
    const problems = cases.flatMap((testCase) =>
      usesOf(testCase).flatMap(([pool, count]): Problem[] => {
        const message = this.#complaint(testCase, pool, count);
        return message === undefined ? [] : [{ ...testCase.spec.at('resources', 'uses', pool), message }];
      }),
    );
    // Variants, and cases that inherit the key, share its line.
    const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
    if (distinct.size > 0) throw new InputError([...distinct.values()]);
  }

  /** For a case that the scheduler has admitted. */
  async lend<Value>(testCase: Case, use: (units: Units) => Promise<Value>): Promise<Value> {
    const lent = new Map(usesOf(testCase).map(([pool, count]) => [pool, this.#free.get(pool)?.splice(0, count) ?? []]));
    try {
      return await use(lent);
    } finally {
      for (const [pool, units] of lent) {
        const free = new Set([...units, ...(this.#free.get(pool) ?? [])]);
        this.#free.set(pool, this.#declared.get(pool)?.filter((unit) => free.has(unit)) ?? []);
      }
    }
  }

  #complaint({ variables }: Case, pool: string, count: number): string | undefined {
    if (isBuiltIn(pool) || new Scope(variables).names().includes(pool))
      return `{${pool}} is already a variable, so it cannot hold the case's units. Rename the pool or the variable`;
    const size = this.sizeOf(pool);
    if (count <= size) return undefined;
    const fault =
      size === 0
        ? `which is not declared${didYouMean(pool, [...this.#declared.keys()]) || '.'}`
        : `which has only ${plural(size, 'unit')}.`;
    return `wants ${count} of the pool "${pool}", ${fault} Name each unit, as in --resource ${pool}=0,1 or the input \`resources\`, or leave the case out`;
  }
}
