// How far a run has come, and how long it may still take.
import { sum } from '../collections.ts';
import type { RunEvent } from '../results/events.ts';
import { failsRun } from '../results/totals.ts';

export interface Snapshot {
  readonly total: number;
  readonly done: number;
  readonly failed: number;
  /** The longest-running first. */
  readonly running: readonly { readonly id: string; readonly seconds: number }[];
  /** Absent while there is nothing to go by. */
  readonly secondsLeft?: number;
}

export class Progress {
  readonly #clock: () => number;
  /** A list, since masking can make ids equal. */
  readonly #running: { id: string; since: number }[] = [];
  /** Of the cases that have not started. */
  #estimates = new Map<string, number>();
  readonly #runningEstimates = new Map<string, number>();
  #total = 0;
  #done = 0;
  #failed = 0;
  #timed = 0;
  #timedSeconds = 0;

  constructor(clock = () => performance.now() / 1000) {
    this.#clock = clock;
  }

  note(event: RunEvent): void {
    if (event.type === 'run-started') {
      this.#total = event.total;
      this.#estimates = new Map(event.estimates?.map(({ id, seconds }) => [id, seconds]));
    } else if (event.type === 'case-started') this.#start(event.id);
    else if (event.type === 'case-finished') this.#finish(event.result.id, failsRun(event.result.status));
  }

  snapshot(): Snapshot {
    const now = this.#clock();
    const running = this.#running.map(({ id, since }) => ({ id, seconds: now - since }));
    return { total: this.#total, done: this.#done, failed: this.#failed, running, secondsLeft: this.#left(running) };
  }

  #start(id: string): void {
    this.#running.push({ id, since: this.#clock() });
    const estimate = this.#estimates.get(id);
    if (estimate !== undefined) this.#runningEstimates.set(id, estimate);
    this.#estimates.delete(id);
  }

  #finish(id: string, failed: boolean): void {
    this.#done++;
    if (failed) this.#failed++;
    this.#estimates.delete(id);
    this.#runningEstimates.delete(id);
    const index = this.#running.findIndex((entry) => entry.id === id);
    for (const { since } of index < 0 ? [] : this.#running.splice(index, 1)) {
      this.#timed++;
      this.#timedSeconds += this.#clock() - since;
    }
  }

  /** The work that is left, shared among as many cases as run now; no less than the longest of them needs. */
  #left(running: Snapshot['running']): number | undefined {
    const known = [...this.#estimates.values()];
    const usual =
      this.#timed > 0 ? this.#timedSeconds / this.#timed : mean([...known, ...this.#runningEstimates.values()]);
    if (usual === undefined || running.length === 0) return undefined;
    const unknown = Math.max(0, this.#total - this.#done - running.length - known.length);
    const rests = running.map(({ id, seconds }) => Math.max(0, (this.#runningEstimates.get(id) ?? usual) - seconds));
    const work = sum(known) + unknown * usual + sum(rests);
    // When all that is left has outrun its estimate, nothing is known.
    if (work === 0) return undefined;
    return [...rests, ...known].reduce((most, seconds) => Math.max(most, seconds), work / running.length);
  }
}

function mean(values: readonly number[]): number | undefined {
  return values.length > 0 ? sum(values) / values.length : undefined;
}
