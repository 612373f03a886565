// Decides which jobs start when. The first job in the order that does not fit holds a reservation, and later
// ones fill the idle room around it. They may take room that it needs only while the jobs that it first had to
// wait for still block it. So whatever the estimates, it waits for those and for one more round at most.
import type { Capacity } from './capacity.ts';
import { type Hold, holdsOf, type Job, needOf, type PrerequisitesOf } from './job.ts';
import { Locks } from './locks.ts';
import { byUrgency } from './order.ts';
import { Prerequisites, type Stranded } from './prerequisites.ts';
import { Queue, type Test, type Waiting } from './queue.ts';
import { fits, minus, plus } from './room.ts';

interface Entry<J> extends Waiting {
  readonly job: J;
  readonly holds: readonly Hold[];
}

interface Running extends Pick<Waiting, 'need' | 'seconds'> {
  readonly startedAt: number;
}

interface Reservation<J> {
  readonly holder: Entry<J>;
  readonly blockers: ReadonlySet<Running>;
  /** Room has stood idle for it. It now has its locks, and more urgent jobs that become ready do not displace it. */
  isFirm: boolean;
}

interface Rules<J> {
  /** Jobs start strictly in the order given, as far as their prerequisites and locks allow. */
  readonly inOrder: boolean;
  readonly prerequisitesOf?: PrerequisitesOf<J>;
}

export class Scheduler<J extends Job> {
  readonly #capacity: Capacity;
  readonly #inOrder: boolean;
  readonly #prerequisites: Prerequisites<J>;
  /** In order. Those whose prerequisites are met are also in the queue, or parked behind a lock. */
  readonly #unstarted = new Map<J, Entry<J>>();
  readonly #queue: Queue<Entry<J>>;
  readonly #locks = new Locks<Entry<J>>();
  readonly #running = new Map<J, Running & { readonly entry: Entry<J> }>();
  #reservation: Reservation<J> | undefined;

  constructor(jobs: readonly J[], capacity: Capacity, { inOrder, prerequisitesOf = () => [] }: Rules<J>) {
    this.#capacity = capacity;
    this.#inOrder = inOrder;
    const ordered = inOrder ? jobs : byUrgency(jobs, capacity, prerequisitesOf);
    for (const [rank, job] of ordered.entries())
      this.#unstarted.set(job, {
        job,
        rank,
        need: needOf(job, capacity),
        seconds: job.estimatedSeconds,
        holds: holdsOf(job),
      });
    this.#queue = new Queue([...this.#unstarted.values()]);
    this.#prerequisites = new Prerequisites(jobs, prerequisitesOf);
    this.#enqueue(jobs.filter((job) => !this.#prerequisites.waits(job)));
  }

  /** The jobs to start now. Call it at the start and after each `finish` or `abandon`. */
  admit(nowSeconds: number): J[] {
    const admitted: J[] = [];
    for (let entry = this.#next(nowSeconds); entry !== undefined; entry = this.#next(nowSeconds)) {
      this.#withdraw(entry);
      this.#takeLocks(entry);
      this.#running.set(entry.job, { entry, need: entry.need, seconds: entry.seconds, startedAt: nowSeconds });
      admitted.push(entry.job);
    }
    return admitted;
  }

  /** Whether it has no lock, and no job depends on it. Such a job may `finish` before its outcome is known. */
  mayFinishEarly(job: J): boolean {
    return this.#running.get(job)?.entry.holds.length === 0 && !this.#prerequisites.isAwaited(job);
  }

  finish(job: J): void {
    this.#remove(job);
    this.#enqueue(this.#prerequisites.meet(job));
  }

  /** Ends jobs, started or not, without meeting anyone's need of them. Removes and returns those that needed them. */
  abandon(jobs: readonly J[]): Stranded<J>[] {
    const stranded = this.#prerequisites.abandon(jobs);
    for (const job of [...jobs, ...stranded.map(({ job }) => job)]) this.#remove(job);
    return stranded;
  }

  /** Removes and returns all that have not started. */
  drain(): J[] {
    const jobs = [...this.#unstarted.keys()];
    for (const job of jobs) this.#remove(job);
    return jobs;
  }

  #enqueue(jobs: readonly J[]): void {
    for (const job of jobs) {
      const entry = this.#unstarted.get(job);
      if (entry) this.#queue.add(entry);
    }
  }

  #takeLocks(entry: Entry<J>): void {
    for (const woken of this.#locks.take(entry)) this.#queue.add(woken);
  }

  #withdraw(entry: Entry<J>): void {
    this.#queue.remove(entry);
    this.#unstarted.delete(entry.job);
    if (this.#reservation?.holder === entry) this.#reservation = undefined;
  }

  #remove(job: J): void {
    const entry = this.#running.get(job)?.entry ?? this.#unstarted.get(job);
    if (entry === undefined) return;
    if (!this.#running.delete(job)) this.#withdraw(entry);
    for (const woken of this.#locks.release(entry)) this.#queue.add(woken);
  }

  /** The first job in the queue that passes the test and can have its locks. */
  #first(test: Test): Entry<J> | undefined {
    for (;;) {
      const entry = this.#queue.first(test);
      if (entry === undefined || !this.#locks.parks(entry)) return entry;
      this.#queue.remove(entry);
    }
  }

  #next(now: number): Entry<J> | undefined {
    const head = this.#reservation?.isFirm ? this.#reservation.holder : this.#first(() => true);
    if (head === undefined) return undefined;
    const running = [...this.#running.values()];
    const free = this.#roomBeside(running);
    if (fits(head.need, free)) return head;
    if (this.#inOrder) return undefined;
    if (this.#reservation?.holder !== head)
      this.#reservation = { holder: head, blockers: new Set(running), isFirm: false };
    if (free.workers === 0 || free.cores === 0) return undefined;
    const mayPass = this.#passingTest(head.need, running, this.#reservation.blockers, now);
    this.#reservation.isFirm = true;
    this.#takeLocks(head);
    return this.#first((need, seconds) => fits(need, free) && mayPass(need, seconds));
  }

  /** Which jobs may start ahead of the one that waits for `wanted`. */
  #passingTest(wanted: Capacity, running: readonly Running[], blockers: ReadonlySet<Running>, now: number): Test {
    let room = this.#roomBeside(running);
    if (fits(wanted, this.#roomBeside(running.filter((job) => blockers.has(job))))) {
      const unwanted = minus(room, wanted);
      return (need) => fits(need, unwanted);
    }
    // With no estimate, a blocker may take any time, and a job that passed is taken to be short, as when it started.
    const endings = running
      .map((job) => ({ need: job.need, after: secondsLeft(job, now) ?? (blockers.has(job) ? Number.MAX_VALUE : 0) }))
      .sort((a, b) => a.after - b.after);
    let wait = 0;
    for (const { need, after } of endings) {
      if (after > wait && fits(wanted, room)) break;
      room = plus(room, need);
      wait = after;
    }
    const spare = minus(room, wanted);
    return (need, seconds) => seconds <= wait || fits(need, spare);
  }

  #roomBeside(jobs: readonly Running[]): Capacity {
    return jobs.reduce((room, { need }) => minus(room, need), this.#capacity);
  }
}

/** A job that is overdue is expected to need as long again as it is late. */
function secondsLeft({ startedAt, seconds }: Running, now: number): number | undefined {
  return seconds === undefined ? undefined : Math.abs(startedAt + seconds - now);
}
