// Making and removing a case's three folders costs as much as a short command, so unused ones pass to a later case.
import { readdirSync, renameSync, unlinkSync } from 'node:fs';
import { sep } from 'node:path';
import { ATTEMPT_OUTPUT, attemptFolder } from './layout.ts';
import type { Sweeper } from './sweeper.ts';

const FIRST_ATTEMPT = attemptFolder(1);
/** Removing more would hold up other cases. */
const MOST_ENTRIES = 16;

/** The names of the files in a folder that holds this subfolder, and otherwise only a few files. */
function filesBeside(subfolder: string, folder: string): string[] | undefined {
  const entries = readdirSync(folder, { withFileTypes: true });
  const [first, second] = entries.filter((entry) => !entry.isFile());
  const isSimple = first?.name === subfolder && first.isDirectory() && !second && entries.length <= MOST_ENTRIES;
  return isSimple ? entries.filter((entry) => entry !== first).map(({ name }) => name) : undefined;
}

/** Removes logs and scripts. False if anything else is in the way. */
function clear(folder: string): boolean {
  const attempt = folder + sep + FIRST_ATTEMPT;
  const files = filesBeside(FIRST_ATTEMPT, folder)?.length === 0 ? filesBeside(ATTEMPT_OUTPUT, attempt) : undefined;
  for (const name of files ?? []) unlinkSync(attempt + sep + name);
  return files !== undefined;
}

function moveIfEmpty(spare: string, folder: string): boolean {
  if (readdirSync([spare, FIRST_ATTEMPT, ATTEMPT_OUTPUT].join(sep)).length > 0) return false;
  renameSync(spare, folder);
  return true;
}

/** A command may have deleted or changed the folder. */
function succeeds(work: () => boolean): boolean {
  try {
    return work();
  } catch {
    return false;
  }
}

export class SpareFolders {
  readonly #sweeper: Sweeper;
  readonly #spares: string[] = [];

  constructor(sweeper: Sweeper) {
    this.#sweeper = sweeper;
  }

  /** Takes the folder of a case that has ended. No process may hold any of it. */
  give(folder: string): void {
    if (succeeds(() => clear(folder))) this.#spares.push(folder);
    else this.#sweeper.remove(folder);
  }

  /** True if `folder` now holds a first attempt with an empty `output`, and nothing else. If not, it is as it was. */
  moveTo(folder: string): boolean {
    const spare = this.#spares.pop();
    if (spare === undefined) return false;
    if (succeeds(() => moveIfEmpty(spare, folder))) return true;
    this.#sweeper.remove(spare);
    return false;
  }

  /** Removes those that no case has taken. */
  discard(): void {
    for (const spare of this.#spares.splice(0)) this.#sweeper.remove(spare);
  }
}
