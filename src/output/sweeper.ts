import { messageOf, type Problem } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { removeTree } from './remove.ts';

/** Removes folders while the next cases run, since freeing blocks waits for the disk. */
export class Sweeper {
  readonly #pending = new Set<Promise<unknown>>();
  readonly #warnings: Problem[] = [];

  /** Leaves the folder if `isReused` turns out true. */
  remove(folder: string, isReused = Promise.resolve(false)): void {
    const removal: Promise<unknown> = isReused
      .then((reused) => (reused ? undefined : removeTree(folder)))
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
