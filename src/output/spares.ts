// Making and removing a case's three folders costs as much as a short command, so the outer two pass to a later case.
// `{output_dir}` never does: a server that we cannot see, such as Docker, may have it open.
import { readdirSync, renameSync, unlinkSync } from 'node:fs';
import { rmdir } from 'node:fs/promises';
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

/** Removes logs, scripts and an empty `{output_dir}`. False if anything else is in the way. */
async function clear(folder: string): Promise<boolean> {
  const attempt = folder + sep + FIRST_ATTEMPT;
  const files = filesBeside(FIRST_ATTEMPT, folder)?.length === 0 ? filesBeside(ATTEMPT_OUTPUT, attempt) : undefined;
  if (files === undefined) return false;
  // Freeing its block can wait for the disk.
  await rmdir(attempt + sep + ATTEMPT_OUTPUT);
  for (const name of files) unlinkSync(attempt + sep + name);
  return true;
}

export class SpareFolders {
  readonly #sweeper: Sweeper;
  readonly #spares: string[] = [];
  #isOver = false;

  constructor(sweeper: Sweeper) {
    this.#sweeper = sweeper;
  }

  /** Takes the folder of a case that has ended. No process may hold any of it. */
  give(folder: string): void {
    const keep = (isClear: boolean): boolean => {
      if (!isClear || this.#isOver) return false;
      this.#spares.push(folder);
      return true;
    };
    // A command may have filled, changed or deleted it.
    this.#sweeper.remove(
      folder,
      clear(folder).then(keep, () => false),
    );
  }

  /** If there is a spare one, `folder` then holds an empty first attempt. */
  moveTo(folder: string): void {
    const spare = this.#spares.pop();
    if (spare === undefined) return;
    try {
      renameSync(spare, folder);
    } catch {
      this.#sweeper.remove(spare);
    }
  }

  /** Removes those that no case has taken. */
  discard(): void {
    this.#isOver = true;
    for (const spare of this.#spares.splice(0)) this.#sweeper.remove(spare);
  }
}
