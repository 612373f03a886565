// A job that finds a lock taken is parked behind it, and a release wakes only the first there, so a long line costs
// little. Later jobs may use its other locks until it has missed a few turns for that. Then it claims them all, so it
// cannot starve. A claim binds only later jobs, so claims form no cycle.
import { Heap } from './heap.ts';

/** A claim leaves locks idle, so it is not made at once. */
const TURNS_TO_MISS = 4;

interface Locker {
  readonly rank: number;
  readonly locks: readonly string[];
}

interface Lock<L extends Locker> {
  holder?: L | undefined;
  claimant?: L | undefined;
  readonly parked: Heap<L>;
}

export class Locks<L extends Locker> {
  readonly #byName = new Map<string, Lock<L>>();
  readonly #parked = new Set<L>();
  readonly #missedTurns = new Map<L, number>();

  /** Parks the job if it cannot have all its locks now. */
  parks(job: L): boolean {
    const closed = this.#locksOf(job).find((lock) => isClosedTo(job, lock));
    if (closed === undefined) return false;
    closed.parked.push(job);
    this.#parked.add(job);
    return true;
  }

  /** For a job that `parks` has let through. */
  take(job: L): void {
    for (const lock of this.#locksOf(job)) lock.holder = job;
  }

  /** Ends all that the job holds, claims or waits for. Returns the jobs that should try again. */
  release(job: L): L[] {
    this.#parked.delete(job);
    const locks = this.#locksOf(job);
    for (const lock of locks) {
      if (lock.holder === job) lock.holder = undefined;
      if (lock.claimant === job) lock.claimant = undefined;
    }
    return locks.flatMap((lock) => this.#wake(lock));
  }

  #wake(lock: Lock<L>): L[] {
    const { parked } = lock;
    for (let job = parked.top; job !== undefined; job = parked.top) {
      if (this.#parked.has(job) && isClosedTo(job, lock)) break;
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

  #locksOf({ locks }: L): Lock<L>[] {
    return locks.map((name) => {
      const lock = this.#byName.get(name) ?? { parked: new Heap<L>() };
      this.#byName.set(name, lock);
      return lock;
    });
  }
}

function isClaimedBefore<L extends Locker>(job: L, { claimant }: Lock<L>): boolean {
  return claimant !== undefined && claimant.rank < job.rank;
}

function isClosedTo<L extends Locker>(job: L, lock: Lock<L>): boolean {
  return lock.holder !== undefined || isClaimedBefore(job, lock);
}
