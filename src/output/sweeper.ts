import { messageOf, type Problem } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { removeTree } from './remove.ts';

/** Removes folders while the next cases run, since freeing blocks waits for the disk. */
export class Sweeper {
  readonly #pending = new Set<Promise<unknown>>();
  readonly #warnings: Problem[] = [];

  remove(folder: string): void {
    const removal: Promise<unknown> = removeTree(folder)
      .catch((error: unknown) =>
        this.#warnings.push({ message: `could not remove ${displayPath(folder)}: ${messageOf(error)}` }),
      )
      .finally(() => this.#pending.delete(removal));
    this.#pending.add(removal);
  }

  /** Waits for all removals, and gives a warning for each that failed. */
  async finish(): Promise<Problem[]> {
    await Promise.all(this.#pending);
    return this.#warnings;
  }
}
