import { LIMITS, MIB } from '../limits.ts';
import { formatSeconds } from '../text/format.ts';

/** The size of the blocks in which the client sends a file. */
const BLOCK_BYTES = 8 * MIB;

/** The one deadline of all uploads. Blocks that arrive push it back, but never further off than it was at first. */
export class UploadClock {
  readonly #timeoutMs: number;
  #deadline: number;
  #lastRetry = '';

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
    this.#deadline = performance.now() + timeoutMs;
  }

  restart(): void {
    this.#deadline = performance.now() + this.#timeoutMs;
  }

  /** The client tells of its progress only in its log. */
  readClientLog(line: string): void {
    this.#lastRetry = /^Attempt .* failed with error: (.*)\. Retrying/.exec(line)?.[1] ?? this.#lastRetry;
    if (Number(/^Uploaded bytes (\d+)/.exec(line)?.[1]) >= BLOCK_BYTES) {
      const earnedMs = (1000 * BLOCK_BYTES) / LIMITS.uploadBytesPerSecond;
      this.#deadline = Math.min(this.#deadline + earnedMs, performance.now() + this.#timeoutMs);
    }
  }

  /** Why to give up, once it is time to. */
  overdue(): string | undefined {
    if (performance.now() < this.#deadline) return undefined;
    const reason = `the artifact service was down or too slow for ${formatSeconds(this.#timeoutMs / 1000)}`;
    return this.#lastRetry ? `${reason} (${this.#lastRetry})` : reason;
  }
}
