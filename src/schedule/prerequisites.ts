import { groupByEach } from '../collections.ts';

/** A job that will never start, and the prerequisite that it waited for in vain. */
export interface Stranded<J> {
  readonly job: J;
  readonly cause: J;
}

/** Which jobs still wait for others. Each link is followed once, so a whole run costs the number of links. */
export class Prerequisites<J> {
  readonly #unmet = new Map<J, number>();
  readonly #dependents: ReadonlyMap<J, readonly J[]>;

  constructor(jobs: readonly J[], prerequisitesOf: (job: J) => readonly J[]) {
    this.#dependents = groupByEach(jobs, prerequisitesOf);
    for (const job of [...this.#dependents.values()].flat()) this.#unmet.set(job, (this.#unmet.get(job) ?? 0) + 1);
  }

  waits(job: J): boolean {
    return this.#unmet.has(job);
  }

  isAwaited(job: J): boolean {
    return this.#dependents.has(job);
  }

  /** Returns the jobs that waited for nothing else. */
  meet(job: J): J[] {
    return (this.#dependents.get(job) ?? []).filter((dependent) => {
      const unmet = this.#unmet.get(dependent) ?? 0;
      if (unmet <= 1) return this.#unmet.delete(dependent);
      this.#unmet.set(dependent, unmet - 1);
      return false;
    });
  }

  /** Returns all other jobs that waited for these, directly or not, each after its cause. */
  abandon(jobs: readonly J[]): Stranded<J>[] {
    for (const job of jobs) this.#unmet.delete(job);
    const stranded: Stranded<J>[] = [];
    const causes = [...jobs];
    for (const cause of causes) {
      for (const job of this.#dependents.get(cause) ?? []) {
        if (!this.#unmet.delete(job)) continue;
        stranded.push({ job, cause });
        causes.push(job);
      }
    }
    return stranded;
  }
}

/** The jobs, each after all that it waits for. */
export function prerequisitesFirst<J>(jobs: readonly J[], prerequisitesOf: (job: J) => readonly J[]): J[] {
  const prerequisites = new Prerequisites(jobs, prerequisitesOf);
  const ordered = jobs.filter((job) => !prerequisites.waits(job));
  for (const job of ordered) for (const freed of prerequisites.meet(job)) ordered.push(freed);
  return ordered;
}
