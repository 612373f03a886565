import { sum } from '../collections.ts';
import { messageOf } from '../errors.ts';
import type { HeldLogs, Launch } from './launcher.ts';
import { openSink, type Sink } from './sink.ts';
import { StartError } from './start-error.ts';

/** A short command has ended by now, and `flush` has read its pipes for far less than sockets cost. */
const LISTEN_AFTER_MS = 10;

/** The sinks of one command: two, or one for both streams. */
export class Sinks implements HeldLogs {
  /** What the process is to open for writing. */
  readonly stdout: string;
  readonly stderr: string;
  readonly #all: Sink[] = [];
  #timer: NodeJS.Timeout | undefined;

  /** Throws a StartError. */
  constructor({ program, stdoutFile, stderrFile, mayHoldLogs = false }: Launch) {
    try {
      this.stdout = this.#open(stdoutFile, mayHoldLogs);
      this.stderr = stderrFile === stdoutFile ? this.stdout : this.#open(stderrFile, mayHoldLogs);
    } catch (error) {
      this.close();
      throw new StartError(program, messageOf(error));
    }
  }

  get fault(): string | undefined {
    const loss = this.#all.find((sink) => sink.loss)?.loss;
    return loss && `the command's output could not be kept: ${loss}`;
  }

  get bytes(): number {
    return sum(this.#all.map((sink) => sink.bytes()));
  }

  held(stream: 'stdout' | 'stderr'): Buffer | undefined {
    return this.#all[stream === 'stdout' ? 0 : 1]?.held();
  }

  store(): string | undefined {
    for (const sink of this.#all) sink.store();
    return this.fault;
  }

  /** Call it once the process has opened its paths. */
  start(): void {
    this.#timer = setTimeout(() => {
      for (const sink of this.#all) sink.listen();
    }, LISTEN_AFTER_MS);
  }

  flush(): void {
    for (const sink of this.#all) sink.flush();
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const sink of this.#all) sink.close();
  }

  #open(file: string, mayHold: boolean): string {
    const sink = openSink(file, mayHold);
    this.#all.push(sink);
    return sink.path;
  }
}
