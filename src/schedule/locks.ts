// A job that finds a lock taken is parked behind it, and a release wakes only the first there, so a long line costs
// little. Later jobs may use its other locks until it has missed a few turns for that. Then it claims them all, so it
// cannot starve. A claim binds only later jobs, so claims form no cycle.
// A pool is a lock with several units. The first in its line claims it as soon as some are free, though too few.
import { Heap } from './heap.ts';
import type { Hold } from './job.ts';

/** A claim leaves locks idle, so it is not made at once. */
const TURNS_TO_MISS = 4;

interface Locker {
  readonly rank: number;
  readonly holds: readonly Hold[];
}

interface Lock<L extends Locker> {
  readonly key: string;
  free: number;
  claimant?: L | undefined;
  readonly parked: Heap<L>;
}

export class Locks<L extends Locker> {
  readonly #byKey = new Map<string, Lock<L>>();
  readonly #parked = new Set<L>();
  readonly #holders = new Set<L>();
  readonly #missedTurns = new Map<L, number>();

  /** Parks the job if it cannot have all its locks now. */
  parks(job: L): boolean {
    const closed = this.#locksOf(job).find((lock) => isClosedTo(job, lock));
    if (closed === undefined) return false;
    closed.parked.push(job);
    this.#parked.add(job);
    return true;
  }

  /** For a job that `parks` has let through. Returns the jobs that should try for the units that it leaves. */
  take(job: L): L[] {
    if (this.#holders.has(job)) return [];
    this.#holders.add(job);
    return this.#settle(job, -1);
  }

  /** Ends all that the job holds, claims or waits for. Returns the jobs that should try again. */
  release(job: L): L[] {
    this.#parked.delete(job);
    return this.#settle(job, this.#holders.delete(job) ? 1 : 0);
  }

  /** Takes or returns the job's units, by the sign, and ends its claims. */
  #settle(job: L, sign: number): L[] {
    const locks = this.#locksOf(job);
    for (const lock of locks) {
      lock.free += sign * wantedOf(job, lock);
      if (lock.claimant === job) lock.claimant = undefined;
    }
    return locks.flatMap((lock) => this.#wake(lock));
  }

  #wake(lock: Lock<L>): L[] {
    const { parked } = lock;
    for (let job = parked.top; job !== undefined; job = parked.top) {
      if (this.#parked.has(job) && isClosedTo(job, lock)) {
        if (lock.free > 0 && !isClaimedBefore(job, lock)) lock.claimant = job;
        break;
      }
      parked.pop();
      if (!this.#parked.delete(job) || this.#missesTurn(job)) continue;
      for (const wanted of this.#locksOf(job)) if (!isClaimedBefore(job, wanted)) wanted.claimant = job;
      return [job];
    }
    return [];
  }

  /** Moves the job behind another lock that it lacks, if it can still afford that. */
  #missesTurn(job: L): boolean {
    const missed = this.#missedTurns.get(job) ?? 0;
    if (missed >= TURNS_TO_MISS || !this.parks(job)) return false;
    this.#missedTurns.set(job, missed + 1);
    return true;
  }

  #locksOf({ holds }: L): Lock<L>[] {
    return holds.map(({ key, size }) => {
      const lock = this.#byKey.get(key) ?? { key, free: size, parked: new Heap<L>() };
      this.#byKey.set(key, lock);
      return lock;
    });
  }
}

function wantedOf<L extends Locker>({ holds }: L, lock: Lock<L>): number {
  return holds.find(({ key }) => key === lock.key)?.count ?? 0;
}

function isClaimedBefore<L extends Locker>(job: L, { claimant }: Lock<L>): boolean {
  return claimant !== undefined && claimant.rank < job.rank;
}

function isClosedTo<L extends Locker>(job: L, lock: Lock<L>): boolean {
  return lock.free < wantedOf(job, lock) || isClaimedBefore(job, lock);
}
