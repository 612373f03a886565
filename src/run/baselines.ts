// --update-baseline: files are set aside as they are judged, and become baselines only once the whole case has passed.
import { existsSync } from 'node:fs';
import { cp, lstat, mkdir, readdir, realpath, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { BaselineDiff, Registry } from '../check/types.ts';
import { messageOf } from '../errors.ts';
import { removeUnfinished, replaceAtomically } from '../io/atomic.ts';
import { copyTree } from '../io/copy.ts';
import { Failure } from './failure.ts';

import type { Stage } from './stage.ts';

export interface PendingBaseline {
  readonly diff: BaselineDiff;
  /** A copy of the actual file, which later steps cannot change. */
  readonly copy: string;
}

function cannotUpdate({ pair, finding }: BaselineDiff, error: unknown): Failure {
  return Failure.at(finding, 'error', `cannot update ${pair.baseline.name}: ${messageOf(error)}`);
}

export async function setAside(stage: Stage, diff: BaselineDiff): Promise<PendingBaseline> {
  const { path } = diff.pair.actual;
  const copy = join(stage.folder, `new-baseline-${stage.nextNumber('baseline')}`, basename(path));
  await copyTree(path, copy).catch((error: unknown) => {
    throw cannotUpdate(diff, error);
  });
  return { diff, copy };
}

/** Makes `to` like `from`, one whole file at a time, and leaves ignored entries alone. */
async function mirror(from: string, to: string, isIgnored: (path: string) => boolean, prefix = ''): Promise<void> {
  const [source, target] = await Promise.all([from, to].map((path) => lstat(path).catch(() => undefined)));
  if (target && source?.isDirectory() !== target.isDirectory()) await rm(to, { recursive: true });
  if (!source) return;
  if (!source.isDirectory())
    return replaceAtomically(to, (temporary) => cp(from, temporary, { verbatimSymlinks: true }));
  await mkdir(to, { recursive: true });
  for (const name of new Set([...(await readdir(from)), ...(await readdir(to))])) {
    if (!isIgnored(prefix + name)) await mirror(join(from, name), join(to, name), isIgnored, `${prefix}${name}/`);
  }
}

/** Writes each baseline at most once in a run, so that two cases cannot take turns at one and both pass. */
export class BaselineWriter {
  readonly #writes = new Map<string, Promise<void>>();

  /** Gives the baseline's name, or nothing if another case has just written the same. Throws a Failure. */
  async write({ diff, copy }: PendingBaseline, registry: Registry, signal: AbortSignal): Promise<string[]> {
    const { pair, options } = diff;
    const { path, name } = pair.baseline;
    try {
      const earlier = this.#writes.get(path);
      if (!earlier) {
        const writing = this.#replace(copy, path, options.ignore);
        this.#writes.set(path, writing);
        await writing;
        return [name];
      }
      await earlier;
      if ((await registry.compare({ ...pair, actual: { ...pair.actual, path: copy } }, options, signal)).identical)
        return [];
      throw new Error('this run has already updated it to something else. Give each case a baseline of its own');
    } catch (error) {
      throw cannotUpdate(diff, error);
    }
  }

  async #replace(copy: string, path: string, ignore: readonly string[] | undefined): Promise<void> {
    const { ignoredBy } = await import('../compare/folder.ts');
    const target = existsSync(path) ? await realpath(path) : path;
    await removeUnfinished(target);
    await mirror(copy, target, ignoredBy(ignore));
  }
}
