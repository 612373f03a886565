// Whatever ends a case early is a Halt: thrown by a step, or given as the reason for aborting its signal.
import { setMaxListeners } from 'node:events';
import { InputError, messageOf, type Place } from '../errors.ts';
import type { Finding, Status } from '../results/types.ts';
import { formatSeconds } from '../text/format.ts';

/** setTimeout fires at once past this. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export class Halt extends Error {
  readonly status: Status;
  readonly failures: readonly Finding[];

  constructor(status: Status, failures: readonly Finding[]) {
    super(failures[0]?.message);
    this.status = status;
    this.failures = failures;
  }

  static at(place: Place, status: Status, message: string): Halt {
    return new Halt(status, [{ file: place.file, line: place.line, message }]);
  }

  /** The same, with words before each failure's headline. */
  about(subject: string): Halt {
    return new Halt(
      this.status,
      this.failures.map((failure) => ({ ...failure, message: `${subject}: ${failure.message}` })),
    );
  }

  adding(evidence: string): Halt {
    return new Halt(
      this.status,
      this.failures.map((failure) => ({ ...failure, message: failure.message + evidence })),
    );
  }

  /** With likely causes under the first failure. */
  hinting(hints: readonly string[]): Halt {
    const [first, ...others] = this.failures;
    return first
      ? new Halt(this.status, [{ ...first, message: [first.message, ...hints].join('\n  ') }, ...others])
      : this;
  }

  /** A fault in preparing a case says nothing of the program under test. */
  asObstacle(): Halt {
    return this.status === 'cancelled' ? this : new Halt('error', this.failures);
  }

  /** Anything unforeseen means that the case could not be run. */
  static from(error: unknown, place: Place): Halt {
    if (error instanceof Halt) return error;
    if (!(error instanceof InputError)) return Halt.at(place, 'error', messageOf(error));
    return new Halt(
      'error',
      error.problems.map((problem) => ({ ...place, ...problem })),
    );
  }
}

/** A signal for one stretch of work. It follows its parent, and may have a time limit. */
export class Watch {
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  readonly #releases: (() => void)[] = [];

  constructor(parent?: AbortSignal, reason: () => unknown = () => parent?.reason) {
    setMaxListeners(0, this.signal);
    if (!parent) return;
    const follow = () => this.#controller.abort(reason());
    if (parent.aborted) follow();
    parent.addEventListener('abort', follow);
    this.#releases.push(() => parent.removeEventListener('abort', follow));
  }

  halt(reason: Halt): void {
    this.#controller.abort(reason);
  }

  after(seconds: number | null | undefined, reason: (seconds: number) => Halt): this {
    if (seconds === null || seconds === undefined) return this;
    const timer = setTimeout(() => this.halt(reason(seconds)), Math.min(seconds * 1000, LONGEST_TIMER_MS));
    this.#releases.push(() => clearTimeout(timer));
    return this;
  }

  /** As `after`, counted from now or from when `signal` aborts, whichever is later. */
  afterAbort(signal: AbortSignal, seconds: number, reason: () => Halt): void {
    const start = () => this.after(seconds, reason);
    if (signal.aborted) start();
    signal.addEventListener('abort', start);
    this.#releases.push(() => signal.removeEventListener('abort', start));
  }

  every(milliseconds: number, look: () => void): void {
    const timer = setInterval(look, milliseconds);
    this.#releases.push(() => clearInterval(timer));
  }

  timeout(seconds: number | null | undefined, place: Place): this {
    return this.after(seconds, (limit) =>
      Halt.at(place, 'timeout', `stopped at its timeout of ${formatSeconds(limit)}`),
    );
  }

  /** Runs `work`, then lets go of the parent and the timers. */
  async during<Value>(work: (signal: AbortSignal) => Promise<Value>): Promise<Value> {
    try {
      this.signal.throwIfAborted();
      return await work(this.signal);
    } finally {
      this.release();
    }
  }

  release(): void {
    for (const release of this.#releases) release();
  }
}

/** The promise's value, unless the signal aborts first: then its reason is thrown. */
export function unlessAborted<Value>(promise: Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort, { once: true });
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
