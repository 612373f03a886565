import { mkdirSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ATTEMPT_OUTPUT } from '../output/layout.ts';

/** The folder of one attempt, or of one file's setup. */
export class WorkFolder {
  readonly path: string;
  /** The temporary folder that holds `{output_dir}` while an isolated case runs. */
  isolatedIn: string | undefined;
  readonly #counts = new Map<string, number>();
  readonly #output: string;
  #startedMs: number | undefined;

  constructor(path: string) {
    this.path = path;
    this.#output = join(path, ATTEMPT_OUTPUT);
  }

  /** `{output_dir}`. */
  get outputDir(): string {
    return this.isolatedIn === undefined ? this.#output : join(this.isolatedIn, ATTEMPT_OUTPUT);
  }

  /** Where a path within `{output_dir}` lies once the attempt has ended. */
  keptPath(path: string): string {
    return join(this.#output, relative(this.outputDir, path));
  }

  create(): void {
    if (this.isolatedIn !== undefined) mkdirSync(this.path, { recursive: true });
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
