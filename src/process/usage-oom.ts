// Linux does not say why it killed a process, but it counts those that it killed for lack of memory.

import { cgroupFolders } from '../io/cgroup.ts';
import { readSystemFile } from '../io/system-file.ts';
import { LIMITS } from '../limits.ts';

export class OomKills {
  readonly #readFile: typeof readSystemFile;
  #file: string | undefined;
  #latest: { readonly count: number; readonly at: number } | undefined;

  constructor(readFile = readSystemFile) {
    this.#readFile = readFile;
  }

  /** Returns a test of whether the count has risen since this call. A recent reading serves, so short cases read nothing. */
  mark(): () => boolean {
    const latest = this.#latest;
    const before = latest && performance.now() - latest.at < LIMITS.usageSampleMs ? latest.count : this.#read();
    return () => this.#read() > before;
  }

  #read(): number {
    this.#file ??= this.#nearestCounter();
    this.#latest = { count: this.#countIn(this.#file), at: performance.now() };
    return this.#latest.count;
  }

  /** Our own cgroup's count is the least disturbed by other programs. */
  #nearestCounter(): string {
    const files = cgroupFolders('memory', this.#readFile).flatMap((folder) => [
      `${folder}/memory.events`,
      `${folder}/memory.oom_control`,
    ]);
    return files.findLast((file) => this.#countIn(file) >= 0) ?? '/proc/vmstat';
  }

  /** NaN where there is no count. */
  #countIn(file: string): number {
    return Number(/^oom_kill (\d+)$/m.exec(this.#readFile(file) ?? '')?.[1]);
  }
}
