import { sum } from '../collections.ts';
import { messageOf } from '../errors.ts';
import type { Launch } from './launcher.ts';
import { openSink, type Sink } from './sink.ts';
import { StartError } from './start-error.ts';

/** The sinks of one command: two, or one for both streams. */
export class Sinks {
  /** What the process is to open for writing. */
  readonly stdout: string;
  readonly stderr: string;
  readonly #all: Sink[] = [];

  /** Throws a StartError. */
  constructor({ program, stdoutFile, stderrFile }: Launch) {
    try {
      this.stdout = this.#open(stdoutFile);
      this.stderr = stderrFile === stdoutFile ? this.stdout : this.#open(stderrFile);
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

  start(): void {
    for (const sink of this.#all) sink.start();
  }

  flush(): void {
    for (const sink of this.#all) sink.flush();
  }

  close(): void {
    for (const sink of this.#all) sink.close();
  }

  #open(file: string): string {
    const sink = openSink(file);
    this.#all.push(sink);
    return sink.path;
  }
}
