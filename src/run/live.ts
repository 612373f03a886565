// Tells what the commands of an attempt or a setup print, while they run.
import { LogFollower } from '../output/follow.ts';
import { POLL_MS } from './logs.ts';
import type { CommandRecord } from './record.ts';
import type { Needs } from './steps/context.ts';

export class LiveOutput {
  readonly #context: Needs<'run' | 'record' | 'processes'>;
  readonly #caseId: string | undefined;
  /** Empty once a command's logs have been read to their end. */
  readonly #followers = new Map<CommandRecord, LogFollower[]>();
  readonly #withLeftovers = new Set<CommandRecord>();
  readonly #timer: NodeJS.Timeout | undefined;
  #reading = Promise.resolve();

  /** Does nothing unless the run has a listener. A setup has no `caseId`. */
  constructor(context: Needs<'run' | 'record' | 'processes'>, caseId?: string) {
    this.#context = context;
    this.#caseId = caseId;
    if (context.run.onOutput) this.#timer = setInterval(() => this.catchUp(), POLL_MS).unref();
  }

  /** Never throws. */
  catchUp(isLast = false): Promise<void> {
    if (this.#timer) this.#reading = this.#reading.then(() => this.#read(isLast));
    return this.#reading;
  }

  /** Call it when all processes have ended, and before their logs are removed. */
  close(): Promise<void> {
    clearInterval(this.#timer);
    return this.catchUp(true);
  }

  async #read(isLast: boolean): Promise<void> {
    const { run, record, processes } = this.#context;
    for (const command of processes.withLeftovers) this.#withLeftovers.add(command.record);
    for (const command of [...record.commands]) {
      const { stdout, stderr, encoding, inBackground } = command;
      const followers =
        this.#followers.get(command) ??
        [...new Set([stdout, stderr])].map((path) => new LogFollower({ path, encoding }));
      const mayPrint = inBackground || command === record.commands.at(-1) || this.#withLeftovers.has(command);
      const hasEnded = isLast || !mayPrint;
      this.#followers.set(command, hasEnded ? [] : followers);
      for (const follower of followers) {
        // A log that cannot be read is for the checks to report.
        const lines = await follower.read(hasEnded).catch(() => []);
        if (lines.length > 0) run.onOutput?.(run.masker.deep({ caseId: this.#caseId, text: lines.join('\n') }));
      }
    }
  }
}
