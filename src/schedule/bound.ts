// The time that no order of the jobs can beat, and what sets it.
import { sum } from '../collections.ts';
import type { Bottleneck } from '../results/types.ts';
import type { Capacity } from './capacity.ts';
import { fillsMachine, holdsOf, type Job, needOf, type PrerequisitesOf } from './job.ts';
import { prerequisitesFirst } from './prerequisites.ts';

export interface TimedJob extends Job {
  readonly id: string;
  readonly seconds: number;
}

interface Bound {
  readonly seconds: number;
  readonly bottleneck: Bottleneck;
}

interface Chain {
  readonly first: string;
  readonly last: string;
  readonly length: number;
  readonly seconds: number;
}

const total = (jobs: readonly TimedJob[], weigh: (job: TimedJob) => number = () => 1): number =>
  sum(jobs.map((job) => job.seconds * weigh(job)));

/** The first of them, where they differ only by rounding. */
const longest = <T extends { readonly seconds: number }>(first: T, others: Iterable<T>): T =>
  [...others].reduce((best, each) => (each.seconds > best.seconds * (1 + 1e-9) ? each : best), first);

/** Jobs that fill the machine overlap with nothing, so their time adds to whatever binds the others. */
export function lowerBound<J extends TimedJob>(
  jobs: readonly J[],
  capacity: Capacity,
  prerequisitesOf: PrerequisitesOf<J>,
): Bound {
  if (capacity.workers === 1) return { seconds: total(jobs), bottleneck: { kind: 'workers' } };
  const shares = (job: J) => !fillsMachine(job, capacity);
  const sharing = jobs.filter(shares);
  const alone = jobs.filter((job) => !shares(job));
  const load = (key: keyof Capacity) => total(sharing, (job) => needOf(job, capacity)[key] / capacity[key]);
  const shared = longest<Bound>({ seconds: load('cores'), bottleneck: { kind: 'cores' } }, [
    { seconds: load('workers'), bottleneck: { kind: 'workers' } },
    { seconds: load('memoryMb'), bottleneck: { kind: 'memory' } },
    ...chains(jobs, prerequisitesOf, (job) => (shares(job) ? job.seconds : 0)).map(chainBound),
    ...lockBounds(sharing),
  ]);
  const { bottleneck } = longest(shared, [
    {
      seconds: total(alone, (job) => Number(!job.exclusive)),
      bottleneck: { kind: alone.some((job) => job.memoryMb > capacity.memoryMb) ? 'memory' : 'cores' },
    },
    { seconds: total(alone, (job) => Number(job.exclusive === true)), bottleneck: { kind: 'exclusive' } },
  ]);
  return { seconds: shared.seconds + total(alone), bottleneck };
}

/** The longest that ends in each job. */
function chains<J extends TimedJob>(
  jobs: readonly J[],
  prerequisitesOf: PrerequisitesOf<J>,
  secondsOf: (job: J) => number,
): Chain[] {
  const endingIn = new Map<J, Chain>();
  for (const job of prerequisitesFirst(jobs, prerequisitesOf)) {
    const { first, length, seconds } = longest(
      { first: job.id, last: job.id, length: 0, seconds: 0 },
      prerequisitesOf(job).flatMap((earlier) => endingIn.get(earlier) ?? []),
    );
    endingIn.set(job, { first, last: job.id, length: length + 1, seconds: seconds + secondsOf(job) });
  }
  return [...endingIn.values()];
}

function chainBound({ seconds, first, last, length }: Chain): Bound {
  return { seconds, bottleneck: length === 1 ? { kind: 'case', id: last } : { kind: 'chain', first, last, length } };
}

function lockBounds(jobs: readonly TimedJob[]): Bound[] {
  const bounds = new Map<string, Bound>();
  for (const job of jobs) {
    for (const { key, name, count, size, isPool } of holdsOf(job)) {
      const seconds = (bounds.get(key)?.seconds ?? 0) + (job.seconds * count) / size;
      bounds.set(key, { seconds, bottleneck: { kind: 'lock', name, ...(isPool && { units: size }) } });
    }
  }
  return [...bounds.values()];
}
