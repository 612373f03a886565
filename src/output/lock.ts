// Each run leaves a file of its own and then looks for others. Two runs can never both miss each
// other, and clearing up after a dead one needs no agreement.
import { randomBytes } from 'node:crypto';
import { readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { isAlive } from '../process/alive.ts';

const LOCK_NAME = /^\.lock-([1-9]\d*)-[0-9a-f]+$/;
/** Runs that start together see each other; both step back and try again. */
const TRIES = 4;

/** In a container every run may get the same process id, so ours alone does not prove a lock alive. */
const heldHere = new Set<string>();

/** Resolves to the function that unlocks. */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const name = `.lock-${process.pid}-${randomBytes(6).toString('hex')}`;
  const unlock = async (): Promise<void> => {
    heldHere.delete(name);
    await rm(join(folder, name), { force: true });
  };
  for (let tries = 1; ; tries++) {
    heldHere.add(name);
    await writeFile(join(folder, name), '', { flag: 'wx' });
    const rival = await findRival(folder, name);
    if (rival === undefined) return unlock;
    await unlock();
    if (tries === TRIES) {
      throw new InputError(
        `Another run (process ${rival.pid}) is using the output folder ${displayPath(folder)}. ` +
          `Wait for it, or choose another output-dir. If that process is no run, delete ${displayPath(join(folder, rival.name))}.`,
      );
    }
    await sleep(Math.random() * 80);
  }
}

async function findRival(folder: string, ours: string): Promise<{ name: string; pid: number } | undefined> {
  for (const name of await readdir(folder)) {
    const pid = Number(LOCK_NAME.exec(name)?.[1]);
    if (!pid || name === ours) continue;
    if (pid === process.pid ? heldHere.has(name) : isAlive(pid)) return { name, pid };
    await rm(join(folder, name), { force: true });
  }
  return undefined;
}
