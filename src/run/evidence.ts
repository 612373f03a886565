// Copies the files that checks have judged into the attempt's folder, and so its zip, before anything can change them.
import { existsSync, realpathSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { BaselineUse, CheckFinding } from '../check/types.ts';
import { companionsOf } from '../compare/companions.ts';
import type { Side } from '../compare/types.ts';
import { messageOf } from '../errors.ts';
import { copyTree } from '../io/copy.ts';
import { isInside } from '../io/paths.ts';
import { MIB } from '../limits.ts';
import { cannotUpdate } from './baselines.ts';
import { placeBeside } from './companions.ts';
import type { BaselineUpdate, Mismatch } from './record.ts';
import type { Needs } from './steps/context.ts';

type Context = Needs<'run' | 'owner' | 'folder' | 'record'>;

/** `path` is where the whole of it is kept. */
type Kept = { readonly path?: string; readonly warnings: readonly string[] };

async function keepFile({ run, owner, folder }: Context, { path, name }: Side, into: string): Promise<Kept> {
  const isOutput = isInside(folder.outputDir, path);
  if (!existsSync(path) || (!isOutput && isInside(folder.path, path))) return { path, warnings: [] };
  // The program's files are zipped as they are, but a later step may change them, and a link may not survive a move.
  const isSafe = isOutput && !owner.hasLaterSteps && !(folder.isolatedIn && realpathSync(path) !== path);
  if (isSafe) return { path: folder.keptPath(path), warnings: [] };
  const copy = join(into, basename(path));
  const tooLarge = await copyTree(path, copy, run.options.maxArchiveMb * MIB);
  if (tooLarge.length === 0) return { path: copy, warnings: [] };
  return { warnings: [`${name} does not fit max-archive-mb, so the zip lacks all or part of it`] };
}

/** Keeps one side of a comparison, with the files that it refers to. */
async function keepSide(context: Context, use: BaselineUse, role: 'baseline' | 'actual', parent: string) {
  const [side, into] = [use.pair[role], join(parent, role)];
  const other = use.pair[role === 'actual' ? 'baseline' : 'actual'].path;
  const { path, warnings } = await keepFile(context, side, into);
  const messages = [...warnings];
  // The comparison has told of an index that cannot be read.
  for (const file of await companionsOf(side, other, use.options, context.owner.plugins.types).catch(() => [])) {
    if (file.within === undefined) messages.push(`the zip may lack ${file.name}, which is not beside ${side.name}`);
    else messages.push(...(await keepFile(context, file, dirname(join(into, file.within)))).warnings);
  }
  return { path: messages.length === 0 ? path : undefined, warnings: messages };
}

async function keepFilesOf(context: Context, { baseline, file }: CheckFinding): Promise<Kept> {
  const { run, folder } = context;
  const newFolder = (kind: string) => join(folder.path, `${kind}-${folder.nextNumber(kind)}`);
  if (!baseline) return file ? keepFile(context, file, newFolder('checked')) : { warnings: [] };
  const into = newFolder('comparison');
  await mkdir(into, { recursive: true });
  if (baseline.comparison) await run.writeDiff(baseline.comparison, into);
  const { warnings } = await keepSide(context, baseline, 'baseline', into);
  const actual = await keepSide(context, baseline, 'actual', into);
  return { ...actual, warnings: [...warnings, ...actual.warnings] };
}

/** A file that fails several checks is kept once. Whatever goes wrong here is a warning. */
export async function keepEvidence(context: Context, faults: readonly CheckFinding[]): Promise<Mismatch[]> {
  const mismatches: Mismatch[] = [];
  for (const [index, fault] of faults.entries()) {
    const isNew = fault.baseline || faults.findIndex(({ file }) => file?.path === fault.file?.path) === index;
    const { path, warnings }: Kept = isNew
      ? await keepFilesOf(context, fault).catch((error: unknown) => ({
          warnings: [`could not keep the checked files: ${messageOf(error)}`],
        }))
      : { warnings: [] };
    for (const message of warnings)
      context.record.advice.push({ file: fault.finding.file, line: fault.finding.line, message });
    mismatches.push({ ...fault, kept: path });
  }
  return mismatches;
}

/** Keeps a file that is to become a baseline. Throws a Failure. */
export async function copyNewBaseline(
  { folder, owner }: Needs<'folder' | 'owner'>,
  update: Omit<BaselineUpdate, 'copy'>,
  signal: AbortSignal,
): Promise<BaselineUpdate> {
  const { actual, baseline } = update.pair;
  const copy = join(folder.path, `new-baseline-${folder.nextNumber('baseline')}`, basename(actual.path));
  try {
    await copyTree(actual.path, copy);
    const companions = await companionsOf(actual, baseline.path, update.options, owner.plugins.types);
    for (const companion of companions) {
      placeBeside(baseline.path, companion);
      await copyTree(companion.path, placeBeside(copy, companion));
    }
    // A companion may lean on further files, as HDF5 does through an external link.
    const moved = { path: copy, name: baseline.name };
    if (companions.length > 0) await owner.plugins.compare({ baseline: moved, actual: moved }, update.options, signal);
  } catch (error) {
    throw cannotUpdate(update, error);
  }
  return { ...update, copy };
}
