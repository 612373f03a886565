// Making and removing a case's three folders costs as much as a short command, so unused ones pass to a later case.
import { readdirSync, renameSync, unlinkSync } from 'node:fs';
import { sep } from 'node:path';
import { attemptFolder } from './layout.ts';
import type { Sweeper } from './sweeper.ts';

const FIRST_ATTEMPT = attemptFolder(1);

function holdsOnly(folder: string, subfolder: string): boolean {
  const [first, second] = readdirSync(folder, { withFileTypes: true });
  return first?.name === subfolder && first.isDirectory() && second === undefined;
}

function isBare(folder: string): boolean {
  const attempt = folder + sep + FIRST_ATTEMPT;
  return (
    holdsOnly(folder, FIRST_ATTEMPT) &&
    holdsOnly(attempt, 'output') &&
    readdirSync(`${attempt + sep}output`).length === 0
  );
}

export class SpareFolders {
  readonly #sweeper: Sweeper;
  readonly #spares: string[] = [];

  constructor(sweeper: Sweeper) {
    this.#sweeper = sweeper;
  }

  /** Takes the folder of a case that has ended. No process may hold any of it, and `files` are all that it should have. */
  give(folder: string, files: readonly string[]): void {
    try {
      for (const file of files) unlinkSync(file);
      this.#spares.push(folder);
    } catch {
      this.#sweeper.remove(folder);
    }
  }

  /** True if `folder` now holds a first attempt with an empty `output`, and nothing else. If not, it is as it was. */
  moveTo(folder: string): boolean {
    const spare = this.#spares.pop();
    if (spare === undefined) return false;
    try {
      if (isBare(spare)) {
        renameSync(spare, folder);
        return true;
      }
    } catch {
      // A command has deleted or changed it.
    }
    this.#sweeper.remove(spare);
    return false;
  }

  /** Removes those that no case has taken. */
  discard(): void {
    for (const spare of this.#spares.splice(0)) this.#sweeper.remove(spare);
  }
}
