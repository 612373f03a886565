import { messageOf, type Problem } from '../errors.ts';
import type { Reporter, RunEvent } from '../results/events.ts';
import type { Masker } from '../text/mask.ts';

/** Hands masked events to each reporter in order, so that none can hold up the cases or another reporter. */
export class Dispatcher {
  readonly #queues: Map<Reporter, Promise<void>>;
  readonly #faults = new Map<Reporter, Problem>();
  readonly #masker: Masker;

  constructor(reporters: readonly Reporter[], masker: Masker) {
    this.#queues = new Map(reporters.map((reporter) => [reporter, Promise.resolve()]));
    this.#masker = masker;
  }

  emit(event: RunEvent): void {
    // The last event's results are masked already, and its path must stay usable.
    const masked = event.type === 'run-finished' ? event : this.#masker.deep(event);
    for (const [reporter, queue] of this.#queues) {
      const delivered = queue
        .then(() => reporter.onEvent(masked))
        .catch((error: unknown) => {
          if (!this.#faults.has(reporter))
            this.#faults.set(reporter, {
              message: this.#masker.text(`the reporter ${reporter.name} failed: ${messageOf(error)}`),
            });
        });
      this.#queues.set(reporter, delivered);
    }
  }

  /** Waits for the reporters, and gives a warning for each that has failed since the last call. */
  async settle(): Promise<Problem[]> {
    await Promise.all(this.#queues.values());
    const warnings = [...this.#faults.values()];
    this.#faults.clear();
    return warnings;
  }
}
