import { lstatSync, mkdirSync, type Stats, statSync, utimesSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ATTEMPT_OUTPUT } from '../output/layout.ts';

/** Using a folder changes one of these. */
const MARKS = ['ino', 'mode', 'uid', 'gid', 'ctimeMs'] as const;

/** The folder of one attempt, or of one file's setup. */
export class WorkFolder {
  readonly path: string;
  /** The temporary folder that holds `{output_dir}` while an isolated case runs. */
  isolatedIn: string | undefined;
  readonly #counts = new Map<string, number>();
  readonly #output: string;
  #atStart: Stats | undefined;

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
    for (const path of new Set([this.path, this.outputDir])) mkdirSync(path, { recursive: true });
    this.#atStart = statSync(this.outputDir);
  }

  /** In place of `create`, for an empty folder that an earlier case has passed on. */
  renew(): void {
    const now = Date.now() / 1000;
    utimesSync(this.#output, now, now);
    this.#atStart = statSync(this.#output);
  }

  /** Whether `{output_dir}` shows no sign of use. With a coarse clock, a new file may leave no sign. */
  get seemsUntouched(): boolean {
    try {
      const now = lstatSync(this.#output);
      return MARKS.every((mark) => now[mark] === this.#atStart?.[mark]);
    } catch {
      return false;
    }
  }

  /** When it was made, by the file system's clock, which lags behind ours. */
  get startedMs(): number {
    if (this.#atStart === undefined) throw new Error(`the folder ${this.path} could not be made`);
    return Math.min(this.#atStart.mtimeMs, this.#atStart.ctimeMs);
  }

  /** Counts from 1 for each kind of thing, to give files distinct names. */
  nextNumber(kind: string): number {
    const number = (this.#counts.get(kind) ?? 0) + 1;
    this.#counts.set(kind, number);
    return number;
  }
}
