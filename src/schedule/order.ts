// Which job is the more urgent: the one with the most work that can only follow it.
import type { Capacity } from './capacity.ts';
import { fillsMachine, holdsOf, type Job, type PrerequisitesOf } from './job.ts';
import { prerequisitesFirst } from './prerequisites.ts';

/** So little that any estimate beats it, yet the longer of two chains without estimates starts first. */
const UNKNOWN_SECONDS = 1e-6;

/** A line loses time at each hand-over, waiting for cores, prerequisites or other locks, so it needs a head start. */
const LINE_WEIGHT = 2;

interface Urgency<J> {
  readonly job: J;
  readonly seconds: number;
  /** Its own, or the highest among the jobs that wait for it. */
  priority: number;
  /** The time expected from its start to the end of the run. */
  path: number;
}

/**
 * Among equal priorities, jobs that fill the machine go first, while it is empty and nothing has to idle for them.
 * Then the longest path, the widest, and the order given.
 */
export function byUrgency<J extends Job>(
  jobs: readonly J[],
  capacity: Capacity,
  prerequisitesOf: PrerequisitesOf<J>,
): J[] {
  const urgencies = new Map<J, Urgency<J>>();
  for (const job of jobs) {
    const seconds = job.estimatedSeconds ?? UNKNOWN_SECONDS;
    urgencies.set(job, { job, seconds, priority: job.priority, path: seconds });
  }
  const dependentsFirst = prerequisitesFirst(jobs, prerequisitesOf)
    .reverse()
    .flatMap((job) => urgencies.get(job) ?? []);
  const passToPrerequisites = (): void => {
    for (const { job, priority, path } of dependentsFirst) {
      for (const earlier of prerequisitesOf(job).flatMap((each) => urgencies.get(each) ?? [])) {
        earlier.priority = Math.max(earlier.priority, priority);
        earlier.path = Math.max(earlier.path, earlier.seconds + path);
      }
    }
  };
  const fills = ({ job }: Urgency<J>) => Number(fillsMachine(job, capacity));
  const sorted = () =>
    [...urgencies.values()].sort(
      (a, b) => b.priority - a.priority || fills(b) - fills(a) || b.path - a.path || b.job.cores - a.job.cores,
    );
  passToPrerequisites();
  if (jobs.some((job) => holdsOf(job).length > 0)) {
    addLockLines(sorted());
    passToPrerequisites();
  }
  return sorted().map(({ job }) => job);
}

/** The jobs that share a lock form a chain too. At a pool, each counts by its share. */
function addLockLines(ordered: readonly Urgency<Job>[]): void {
  const behind = new Map<string, number>();
  for (const urgency of ordered.toReversed()) {
    for (const { key, count, size } of holdsOf(urgency.job)) {
      const line = (urgency.seconds * count) / size + (behind.get(key) ?? 0);
      behind.set(key, line);
      urgency.path = Math.max(urgency.path, line * LINE_WEIGHT);
    }
  }
}
