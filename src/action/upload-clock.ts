import { LIMITS } from '../limits.ts';
import { formatSeconds } from '../text/format.ts';

/** The one deadline of all uploads. Bytes that leave push it back, but never further off than it was at first. */
export class UploadClock {
  readonly #timeoutMs: number;
  #deadline: number;
  #sentBytes = 0;
  #lastRetry = '';

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
    this.#deadline = performance.now() + timeoutMs;
  }

  restart(): void {
    this.#deadline = performance.now() + this.#timeoutMs;
  }

  /** `sentBytes` is the total so far. */
  noteProgress(sentBytes: number): void {
    const earnedMs = (1000 * (sentBytes - this.#sentBytes)) / LIMITS.uploadBytesPerSecond;
    this.#sentBytes = sentBytes;
    this.#deadline = Math.min(this.#deadline + earnedMs, performance.now() + this.#timeoutMs);
  }

  /** The client tells of its retries only in its log. */
  readClientLog(line: string): void {
    this.#lastRetry = /^Attempt .* failed with error: (.*)\. Retrying/.exec(line)?.[1] ?? this.#lastRetry;
  }

  /** Why to give up, once it is time to. */
  overdue(): string | undefined {
    if (performance.now() < this.#deadline) return undefined;
    const reason = `the artifact service was down or too slow for ${formatSeconds(this.#timeoutMs / 1000)}`;
    return this.#lastRetry ? `${reason} (${this.#lastRetry})` : reason;
  }
}
