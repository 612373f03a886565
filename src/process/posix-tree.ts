import { setTimeout as sleep } from 'node:timers/promises';
import { LIMITS } from '../limits.ts';
import { isAlive } from './alive.ts';
import { describeProcess, listProcesses, type ProcessEntry, sessionLives } from './process-table.ts';
import { sendSignalTo } from './send-signal.ts';

const LONGEST_POLL_MS = 50;

/** A process that leads its own session and group, with all that it started. */
export class PosixTree {
  readonly #leader: number;
  readonly #hasEnded: () => boolean;
  readonly #leftNothing: () => boolean;
  /** A process in another session stays ours after the parent that linked it to us has died. */
  readonly #seen = new Set<string>();
  #isGone = false;

  constructor(leader: number, hasEnded: () => boolean, leftNothing = () => false) {
    this.#leader = leader;
    this.#hasEnded = hasEnded;
    this.#leftNothing = leftNothing;
  }

  async hasLeftovers(): Promise<boolean> {
    this.#isGone ||= this.#leftNothing() || (!sendSignalTo(-this.#leader, 0) && !sessionLives(this.#leader));
    this.#isGone ||= await this.#endsWithin(LIMITS.leftoverSettleMs);
    return !this.#isGone;
  }

  async stop(graceMs: number = LIMITS.stopGraceMs): Promise<string[]> {
    let leftovers: string[] = [];
    if (this.#hasEnded()) {
      if (!(await this.hasLeftovers())) return [];
      leftovers = this.#members().map(describeProcess);
    }
    // A suspended process handles TERM only once it continues.
    this.#signal('SIGTERM', 'SIGCONT');
    this.#isGone = (await this.#endsWithin(graceMs)) || (await this.#endsWithin(LIMITS.killWaitMs, () => this.kill()));
    return leftovers;
  }

  async survivors(): Promise<string[]> {
    if (this.#isGone) return [];
    const names = this.#members().map(describeProcess);
    // Another user's processes may be hidden from us.
    return names.length === 0 && !this.#hasEnded() && isAlive(this.#leader) ? [`pid ${this.#leader}`] : names;
  }

  kill(): void {
    this.#signal('SIGKILL');
  }

  #signal(...names: NodeJS.Signals[]): void {
    const members = this.#members();
    // A group is signalled at once, so no fork slips through; its members must not get the signal twice.
    const targets = new Set(members.map(({ pid, group }) => (group === this.#leader ? -group : pid)));
    if (!this.#hasEnded()) targets.add(-this.#leader);
    for (const name of names) for (const target of targets) sendSignalTo(target, name);
  }

  async #endsWithin(milliseconds: number, beforeEachWait?: () => void): Promise<boolean> {
    const deadline = performance.now() + milliseconds;
    for (let pause = 2; !this.#hasEnded() || this.#members().length > 0; pause *= 2) {
      const left = deadline - performance.now();
      if (left <= 0) return false;
      beforeEachWait?.();
      await sleep(Math.min(pause, left, LONGEST_POLL_MS));
    }
    return true;
  }

  #members(): ProcessEntry[] {
    const leader = this.#leader;
    const all = listProcesses();
    const pidWasReused = this.#hasEnded() && all.some(({ pid }) => pid === leader);
    const members = new Set(
      all.filter(
        ({ identity, group, session }) =>
          this.#seen.has(identity) || (!pidWasReused && (group === leader || session === leader)),
      ),
    );
    // Iteration also visits what is added on the way.
    for (const { pid, identity } of members) {
      this.#seen.add(identity);
      for (const other of all)
        if (other.parent === pid || other.group === pid || other.session === pid) members.add(other);
    }
    return [...members];
  }
}
