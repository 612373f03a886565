import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The folder of one attempt, or of one file's setup. */
export class WorkFolder {
  readonly path: string;
  /** `{output_dir}`. */
  readonly outputDir: string;
  readonly #counts = new Map<string, number>();
  #startedMs: number | undefined;

  constructor(path: string) {
    this.path = path;
    this.outputDir = join(path, 'output');
  }

  create(): void {
    mkdirSync(this.outputDir, { recursive: true });
    this.#startedMs = statSync(this.outputDir).mtimeMs;
  }

  /** When it was made, by the file system's clock, which lags behind ours. */
  get startedMs(): number {
    if (this.#startedMs === undefined) throw new Error(`the folder ${this.path} could not be made`);
    return this.#startedMs;
  }

  /** Counts from 1 for each kind of thing, to give files distinct names. */
  nextNumber(kind: string): number {
    const number = (this.#counts.get(kind) ?? 0) + 1;
    this.#counts.set(kind, number);
    return number;
  }
}
