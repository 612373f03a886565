import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

/** setTimeout fires at once past this. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * Gives the way to stop listening. A listener that Node has removed still links to the next one, so each case
 * would keep all later ones in memory until the next full collection. This one lets go of its work.
 */
function onAbort(signal: AbortSignal, work: (() => void) | undefined): () => void {
  const listener = () => work?.();
  signal.addEventListener('abort', listener);
  return () => {
    work = undefined;
    signal.removeEventListener('abort', listener);
  };
}

/** A signal for one stretch of work. It follows its parent, and may have a time limit. */
export class AbortScope {
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  readonly #releases: (() => void)[] = [];
  readonly #polls: (() => void)[] = [];

  constructor(parent?: AbortSignal, reason: () => unknown = () => parent?.reason) {
    setMaxListeners(0, this.signal);
    if (!parent) return;
    const follow = () => this.#controller.abort(reason());
    if (parent.aborted) follow();
    this.#releases.push(onAbort(parent, follow));
  }

  abort(reason: Error): void {
    this.#controller.abort(reason);
  }

  after(seconds: number | null | undefined, reason: (seconds: number) => Error): this {
    if (seconds === null || seconds === undefined) return this;
    const timer = setTimeout(() => this.abort(reason(seconds)), Math.min(seconds * 1000, LONGEST_TIMER_MS));
    this.#releases.push(() => clearTimeout(timer));
    return this;
  }

  /** As `after`, counted from now or from when `signal` aborts, whichever is later. */
  afterAbort(signal: AbortSignal, seconds: number, reason: () => Error): void {
    const start = () => this.after(seconds, reason);
    if (signal.aborted) start();
    this.#releases.push(onAbort(signal, start));
  }

  every(milliseconds: number, poll: () => void): void {
    const timer = setInterval(poll, milliseconds);
    this.#polls.push(poll);
    this.#releases.push(() => clearInterval(timer));
  }

  /** Calls what `every` was given, without waiting for its turn. */
  pollNow(): void {
    for (const poll of this.#polls) poll();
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

/** Resolves after some seconds, or as soon as the signal aborts. */
export async function pause(seconds: number, signal: AbortSignal): Promise<void> {
  if (seconds > 0) await sleep(Math.min(seconds * 1000, LONGEST_TIMER_MS), undefined, { signal }).catch(() => {});
}

/** Aborts some seconds after `signal` does. */
export function delayed(signal: AbortSignal, seconds: number): AbortSignal {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  const start = () => setTimeout(() => controller.abort(signal.reason), seconds * 1000).unref();
  if (signal.aborted) start();
  else signal.addEventListener('abort', start, { once: true });
  return controller.signal;
}
