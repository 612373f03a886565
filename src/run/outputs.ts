// `outputs`: removes what an earlier run has left, so that no check passes on it.
import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { messageOf } from '../errors.ts';
import { isInside } from '../io/paths.ts';
import { removeTree } from '../output/remove.ts';
import type { Located } from '../schema/located.ts';
import { Failure } from './failure.ts';
import type { Needs } from './steps/context.ts';

type Context = Needs<'run' | 'owner' | 'folder'>;

const real = (path: string) => (existsSync(path) ? realpathSync(path) : path);

async function removeOutput({ run, owner, folder }: Context, written: string): Promise<void> {
  const named = resolve(run.workspace, written);
  if (!lstatSync(named, { throwIfNoEntry: false })) return;
  // A link on the way may lead out of the workspace. One at the end is removed itself.
  const path = join(realpathSync(dirname(named)), basename(named));
  if (![run.workspace, folder.outputDir].some((home) => isInside(real(home), path)))
    throw new Error('it lies outside the workspace');
  if ([run.workspace, owner.directory, folder.outputDir].some((kept) => isInside(path, real(kept))))
    throw new Error('it holds the workspace, the case file or {output_dir}. Name the files in it');
  await removeTree(path);
}

/** Throws a Failure. */
export async function removeOutputs(
  context: Context,
  { value, at }: Located<{ readonly outputs?: readonly string[] }>,
): Promise<void> {
  for (const [index, written] of value.outputs?.entries() ?? []) {
    await removeOutput(context, written).catch((error: unknown) => {
      throw Failure.at(at('outputs', index), 'error', `cannot remove ${written}: ${messageOf(error)}`);
    });
  }
}
