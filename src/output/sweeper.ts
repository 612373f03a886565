import { lstatSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, type Problem } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { attemptFolder } from './layout.ts';
import { emptyIfSmall, removeTree } from './remove.ts';

const FIRST_ATTEMPT = attemptFolder(1);

function holdsOnlyFirstAttempt(folder: string): boolean {
  try {
    return lstatSync(folder).isDirectory() && readdirSync(folder).join('/') === FIRST_ATTEMPT;
  } catch {
    return false;
  }
}

/**
 * Clears passing cases' folders while the next cases run. Freeing a folder waits for the disk, and a new name does not,
 * so emptied ones serve again. `{output_dir}` never does: a daemon may still be working in it.
 */
export class Sweeper {
  readonly #pending = new Set<Promise<unknown>>();
  readonly #emptied: string[] = [];
  readonly #warnings: Problem[] = [];

  clear(folder: string): void {
    const clearing: Promise<unknown> = this.#emptyOrRemove(folder).finally(() => this.#pending.delete(clearing));
    this.#pending.add(clearing);
  }

  /** Moves an emptied folder to where a case is about to make its own, if there is one. */
  reuseAs(folder: string): void {
    const emptied = this.#emptied.pop();
    if (emptied === undefined) return;
    try {
      renameSync(emptied, folder);
    } catch {
      this.clear(emptied);
    }
  }

  /** Waits until all are gone, and gives a warning for each that stays. */
  async finish(): Promise<Problem[]> {
    await Promise.all(this.#pending);
    await Promise.all(this.#emptied.splice(0).map((folder) => this.#remove(folder)));
    return this.#warnings;
  }

  async #emptyOrRemove(folder: string): Promise<void> {
    if (holdsOnlyFirstAttempt(folder) && (await emptyIfSmall(join(folder, FIRST_ATTEMPT)))) this.#emptied.push(folder);
    else await this.#remove(folder);
  }

  async #remove(folder: string): Promise<void> {
    await removeTree(folder).catch((error: unknown) =>
      this.#warnings.push({ message: `could not remove ${displayPath(folder)}: ${messageOf(error)}` }),
    );
  }
}
