import { mkdirSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';

/** The folder of one attempt, or of one file's setup. */
export class WorkFolder {
  readonly path: string;
  /** The temporary folder that holds `{output_dir}` while an isolated case runs. */
  isolatedIn: string | undefined;
  readonly #counts = new Map<string, number>();
  #startedMs: number | undefined;

  constructor(path: string) {
    this.path = path;
  }

  /** `{output_dir}`. */
  get outputDir(): string {
    return join(this.isolatedIn ?? this.path, 'output');
  }

  /** Where a path within `{output_dir}` lies once the attempt has ended. */
  keptPath(path: string): string {
    return join(this.path, 'output', relative(this.outputDir, path));
  }

  create(): void {
    for (const path of new Set([this.path, this.outputDir])) mkdirSync(path, { recursive: true });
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
